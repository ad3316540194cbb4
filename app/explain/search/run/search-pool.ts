import { inWorker } from '@app/worker/client';
import type { Project } from '@core/project/model';
import type { SolveOptions } from '@core/search/solve';
import { joinSolutions, threadSeed } from '@core/search/threads';
import { releaseProxy } from 'comlink';
import { joinImprovements } from './join-improvements';
import type { Snapshot } from './search-session';

/** The longest time that a worker searches before it reports to the page. */
export const SLICE_MILLISECONDS = 120;

/** The time that the button "Find the best schedule" gives the search, on every core. */
export const BEST_SECONDS = 5;

export type Advance = (maxIterations: number, milliseconds: number, fromStart?: boolean) => Promise<Snapshot>;

export interface SearchRequest {
  readonly project: Project;
  readonly method: string;
  readonly options: SolveOptions;
  readonly threads: number;
}

/** Opens one independent search on each of `threads` workers, and gives `drive` a function that advances them all. */
export function withSearchPool(
  signal: AbortSignal,
  request: SearchRequest,
  drive: (advance: Advance) => Promise<void>,
): Promise<void> {
  const { project, method, options, threads } = request;
  const open = (opened: readonly Advance[]): Promise<void> => {
    if (opened.length === threads) return drive(threads === 1 ? opened[0] : advanceAll(opened));
    let release = () => {};
    return inWorker(signal, async (api) => {
      const session = await api.openSearch(project, method, {
        ...options,
        seed: threadSeed(options.seed, opened.length),
      });
      release = session[releaseProxy];
      await open([...opened, (...request) => session.advance(...request)]);
    }).finally(() => release());
  };
  return open([]);
}

function advanceAll(sessions: readonly Advance[]): Advance {
  return async (...request) => {
    const snapshots = await Promise.all(sessions.map((advance) => advance(...request)));
    const solution = joinSolutions(snapshots.map((snapshot) => snapshot.solution));
    return {
      ...snapshots[0],
      solution,
      improvements: joinImprovements(snapshots),
      threads: sessions.length,
      finished: solution.optimal || snapshots.every(({ finished }) => finished),
    };
  };
}
