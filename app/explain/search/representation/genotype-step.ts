import type { Sentence } from '@app/charts/prose/sentence';
import type { SchedulePlan } from '@app/charts/schedule/plan';
import type { Project } from '@core/project/model';
import type { Scheme } from '@core/sgs/stage';

/** One entry of the bench's history. The worker draws random genotypes and moves, the same ones again after an undo. */
export type GenotypeStep =
  | { readonly kind: 'random'; readonly seed: number }
  | { readonly kind: 'operator'; readonly from: unknown; readonly operator: string; readonly seed: number }
  | {
      readonly kind: 'edit';
      readonly from: unknown;
      readonly genotype: unknown;
      readonly description: Sentence;
      /** Edits of the same gene in a row are undone as one. */
      readonly gene?: number;
    };

export interface DecodeRequest {
  readonly representation: string;
  readonly scheme: Scheme;
  readonly step: GenotypeStep;
}

/** What came of a step. */
export interface DecodedGenotype {
  readonly genotype: unknown;
  /** The operator's move in words, if it found one. */
  readonly move?: string;
  readonly plan: SchedulePlan;
  /** Against the schedule before the step. */
  readonly change?: { readonly moved: readonly number[]; readonly oldMakespan: number };
  /** Of a shift vector, whose plan ignores the resources. */
  readonly repair?: { readonly plan: SchedulePlan; readonly overloaded: boolean; readonly cost: number };
}

export interface EditorProps<Genotype> {
  readonly project: Project;
  readonly genotype: Genotype;
  readonly onEdit: (genotype: Genotype, description: Sentence, gene?: number) => void;
  /** For an edit that would leave the genotype invalid. */
  readonly onRefuse: (reason: Sentence) => void;
}
