import type { Insight } from '../method';
import type { Gene } from '../representations/representation';

/** Why the walk went to a neighbour, stayed, or began anew. */
export type Verdict =
  | 'start'
  | 'return'
  | 'better'
  | 'equal'
  | 'not-better'
  | 'local-optimum'
  | 'lucky'
  | 'unlucky'
  | 'best-allowed'
  | 'aspiration'
  | 'all-tabu';

export interface ShownGene extends Gene {
  readonly place: number;
  readonly changed: boolean;
}

export interface ShownNeighbour {
  readonly move: string;
  readonly cost: number;
  readonly chosen: boolean;
  readonly tabu: boolean;
}

export interface Annealing {
  readonly temperature: number;
  readonly startTemperature: number;
  /** Counted from 1. */
  readonly chain: number;
  readonly chains: number;
  /** Only for a worse neighbour. */
  readonly lottery?: { readonly probability: number; readonly draw: number };
}

export interface Scan {
  readonly count: number;
  /** Whether that was the whole neighbourhood. */
  readonly whole: boolean;
  /** The cheapest few, and the chosen one. */
  readonly neighbours: readonly ShownNeighbour[];
}

export interface TabuList {
  readonly tenure: number;
  /** As it stood when the move was chosen: the newest few moves, with the iterations each stays tabu. */
  readonly entries: readonly { readonly move: string; readonly left: number }[];
  readonly size: number;
}

export interface LocalInsight extends Insight {
  readonly kind: 'local-search';
  readonly iteration: number;
  readonly verdict: Verdict;
  readonly accepted: boolean;
  /** Before the move. */
  readonly cost: number;
  readonly bestCost: number;
  /** Of a long genotype, only the genes near the move. */
  readonly genes: readonly ShownGene[];
  readonly geneCount: number;
  readonly neighbour?: {
    readonly move: string;
    readonly cost: number;
    readonly genes: readonly ShownGene[];
    readonly geneCount: number;
  };
  /** The last iterations, up to this one: the cost after each, and that of the neighbour it weighed. */
  readonly trace: readonly { readonly cost: number; readonly tried: number }[];
  readonly annealing?: Annealing;
  readonly scan?: Scan;
  readonly tabu?: TabuList;
}

/** As many as fit in one row: more where they are bare activities. */
const MAX_ACTIVITIES = 14;
const MAX_GENES = 8;

/** Marks where two genotypes differ, and keeps the genes nearest to either end of the change. */
export function compareGenes(before: readonly Gene[], after: readonly Gene[]): [ShownGene[], ShownGene[]] {
  const same = (a?: Gene, b?: Gene) => a?.activity === b?.activity && a?.text === b?.text;
  const shorter = Math.min(before.length, after.length);
  const longer = Math.max(before.length, after.length);
  let head = 0;
  while (head < shorter && same(before[head], after[head])) head++;
  let tail = 0;
  while (head + tail < shorter && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const ends = head === longer ? [0] : [head, longer - 1 - tail];
  const distance = (place: number) => Math.min(...ends.map((end) => Math.abs(place - end)));
  const places = [...Array(longer).keys()]
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, before[0]?.text === '' ? MAX_ACTIVITIES : MAX_GENES)
    .sort((a, b) => a - b);
  const show = (genes: readonly Gene[]) =>
    places
      .filter((place) => place < genes.length)
      .map((place) => ({
        ...genes[place],
        place,
        changed: place < genes.length - tail && !same(before[place], after[place]),
      }));
  return [show(before), show(after)];
}
