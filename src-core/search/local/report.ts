import type { IterationReport } from '../method';
import type { Gene } from '../representations/representation';

/** Why the search moved to a neighbour, stayed, or restarted. */
export type Verdict =
  | 'start'
  | 'return'
  | 'better'
  | 'equal'
  | 'not-better'
  | 'local-optimum'
  | 'worse-accepted'
  | 'worse-rejected'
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
  /** The share of the start temperature that is left at the end of a chain. */
  readonly endShare: number;
  /** The share of the budget that was spent when the temperature was set. */
  readonly progress: number;
  /** Counted from 1. */
  readonly chain: number;
  readonly chains: number;
  /** Only for a worse neighbour. */
  readonly acceptance?: { readonly probability: number; readonly draw: number };
}

export interface Scan {
  readonly count: number;
  /** Whether that was the whole neighbourhood. */
  readonly whole: boolean;
  /** The few neighbours with the lowest cost, and the chosen one. */
  readonly neighbours: readonly ShownNeighbour[];
}

export interface TabuList {
  readonly tenure: number;
  /** The newest few entries when the move was chosen: the move made, what it forbids, and for how many iterations. */
  readonly entries: readonly { readonly move: string; readonly forbids: string; readonly left: number }[];
  /** What this iteration's move forbids from now on. */
  readonly added?: string;
  readonly size: number;
}

export interface LocalReport extends IterationReport {
  readonly kind: 'local-search';
  readonly iteration: number;
  readonly verdict: Verdict;
  readonly accepted: boolean;
  /** The current solution's cost before the move. */
  readonly cost: number;
  readonly bestCost: number;
  /** The current genotype. A long one is cut down to the genes near the move. */
  readonly genes: readonly ShownGene[];
  readonly geneCount: number;
  readonly neighbour?: {
    readonly move: string;
    readonly cost: number;
    readonly genes: readonly ShownGene[];
    readonly geneCount: number;
  };
  /** The latest iterations: the current cost after each, and the cost of the neighbour that it tried. */
  readonly trace: readonly { readonly cost: number; readonly tried: number; readonly refused: boolean }[];
  readonly annealing?: Annealing;
  readonly scan?: Scan;
  readonly tabu?: TabuList;
}

/** How many genes fit in one row of the display. Genes that are only an activity are narrower. */
const MAX_SHOWN_ACTIVITIES = 14;
const MAX_SHOWN_GENES = 8;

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
    .slice(0, before[0]?.text === '' ? MAX_SHOWN_ACTIVITIES : MAX_SHOWN_GENES)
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
