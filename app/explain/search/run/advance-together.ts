import type { Solution } from '@core/search/solve';
import { joinSolutions } from '@core/search/threads';
import { joinBoundRises, joinImprovements } from './join-improvements';
import type { Snapshot } from './search-session';

export type Advance = (maxIterations: number, milliseconds: number, fromStart?: boolean) => Promise<Snapshot>;
export type AdvanceThread = (...request: [...Required<Parameters<Advance>>, shared?: Solution]) => Promise<Snapshot>;

export interface Sharing {
  /** Whether each thread starts every slice from the best schedule and the best bound of them all. */
  readonly shares?: boolean;
  /** The result of an earlier search, for threads that share to start from. */
  readonly known?: Solution;
}

/** Advances the threads of one search side by side, and joins what they find. */
export function advanceTogether(threads: readonly AdvanceThread[], { shares, known }: Sharing): Advance {
  let best = known;
  return async (maxIterations, milliseconds, fromStart = false) => {
    if (fromStart) best = known;
    const snapshots = await Promise.all(
      threads.map((advance) => advance(maxIterations, milliseconds, fromStart, shares ? best : undefined)),
    );
    const solution = joinSolutions(snapshots.map((snapshot) => snapshot.solution));
    best = solution;
    if (threads.length === 1) return snapshots[0];
    return {
      ...snapshots[0],
      solution,
      improvements: joinImprovements(snapshots),
      boundRises: joinBoundRises(snapshots),
      threads: threads.length,
      reports: snapshots.map(({ report }) => report),
      finished: solution.optimal || snapshots.every(({ finished }) => finished),
    };
  };
}
