import type { Iterations } from './method';
import type { Search } from './search';

/** One of several searches that take turns on a thread. Each must count its work in `search.schedules`. */
export interface Strand {
  readonly iterations: Iterations;
  /** Its part of the work, against the others' shares. */
  readonly share: number;
  /** About how many passes of a scheme take as long as one schedule that it counts. */
  readonly cost: number;
  /** It begins once a strand with a share of 1 would have done the work of this many passes. */
  readonly delay?: number;
}

/**
 * Always gives the next iteration to the strand that is furthest behind its share. Work is counted and not timed, so
 * that a seed repeats the run. Ends when the search is done or every strand has ended.
 */
export function* interleave(search: Search, strands: readonly Strand[]): Iterations {
  let active = strands.filter(({ share }) => share > 0).map((strand) => ({ ...strand, used: strand.delay ?? 0 }));
  try {
    while (active.length > 0 && !search.done) {
      const strand = active.reduce((behind, other) => (other.used < behind.used ? other : behind));
      const before = search.schedules;
      const { done, value } = strand.iterations.next();
      strand.used += (Math.max(1, search.schedules - before) * strand.cost) / strand.share;
      if (done) active = active.filter((other) => other !== strand);
      else yield value;
    }
  } finally {
    for (const { iterations } of active) iterations.return();
  }
}
