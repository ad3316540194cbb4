import { memoize } from '../memo';
import type { Project } from './model';

export interface Reachability {
  /** Whether a path of arcs leads from `from` to `to`. */
  precedes(from: number, to: number): boolean;
  /** The number of direct and indirect successors of each activity. */
  readonly successorCounts: readonly number[];
}

export const reachability = memoize(({ activities, topologicalOrder }: Project): Reachability => {
  const words = Math.ceil(activities.length / 32);
  const bits = new Int32Array(activities.length * words);
  for (const j of topologicalOrder.toReversed()) {
    for (const successor of activities[j].successors) {
      bits[j * words + (successor >>> 5)] |= 1 << successor;
      for (let word = 0; word < words; word++) bits[j * words + word] |= bits[successor * words + word];
    }
  }
  return {
    precedes: (from, to) => (bits[from * words + (to >>> 5)] & (1 << to)) !== 0,
    successorCounts: activities.map((_, j) =>
      bits.subarray(j * words, (j + 1) * words).reduce((count, word) => count + countBits(word), 0),
    ),
  };
});

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
