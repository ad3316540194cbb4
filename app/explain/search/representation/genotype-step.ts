import type { Sentence } from '@app/charts/prose/sentence';
import type { SchedulePlan } from '@app/charts/schedule/plan';
import type { Project } from '@core/project/model';
import type { Scheme } from '@core/sgs/stage';

/** One entry of the editor's undo history. Random steps carry a seed, so redoing one gives the same genotype. */
export type GenotypeStep =
  | { readonly kind: 'random'; readonly seed: number }
  | { readonly kind: 'operator'; readonly from: unknown; readonly operator: string; readonly seed: number }
  | {
      readonly kind: 'edit';
      readonly from: unknown;
      readonly genotype: unknown;
      readonly description: Sentence;
      /** The gene that was edited. Consecutive edits of one gene are undone together. */
      readonly gene?: number;
    };

export interface DecodeRequest {
  readonly representation: string;
  readonly scheme: Scheme;
  readonly step: GenotypeStep;
}

/** The genotype after a step, and the schedule that it decodes to. */
export interface DecodedGenotype {
  readonly genotype: unknown;
  /** The operator's move in words, if it found one. */
  readonly move?: string;
  readonly plan: SchedulePlan;
  /** How the schedule differs from the one before the step. */
  readonly change?: { readonly moved: readonly number[]; readonly oldMakespan: number };
  /** The repaired schedule. Only for a shift vector, whose own `plan` ignores the resources. */
  readonly repair?: { readonly plan: SchedulePlan; readonly overloaded: boolean; readonly cost: number };
}

export interface EditorProps<Genotype> {
  readonly project: Project;
  readonly genotype: Genotype;
  readonly onEdit: (genotype: Genotype, description: Sentence, gene?: number) => void;
  /** Called instead of `onEdit` when the edit would make the genotype invalid. */
  readonly onRefuse: (reason: Sentence) => void;
}
