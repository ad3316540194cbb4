import { inWorker } from '@app/worker/client';
import type { Project } from '@core/project/model';
import type { SolveOptions } from '@core/search/solve';
import { threadSeed } from '@core/search/threads';
import { releaseProxy } from 'comlink';
import { type Advance, type AdvanceThread, advanceTogether, type Sharing } from './advance-together';

/** The longest time that a worker searches before it reports to the page. */
export const SLICE_MILLISECONDS = 120;

/** The time that the button "Find the best schedule" gives the search, on every core. */
export const BEST_SECONDS = 5;

export interface SearchRequest extends Sharing {
  readonly project: Project;
  readonly method: string;
  readonly options: SolveOptions;
  readonly threads: number;
}

/** Opens one search on each of `threads` workers, and gives `drive` a function that advances them all. */
export function withSearchPool(
  signal: AbortSignal,
  request: SearchRequest,
  drive: (advance: Advance) => Promise<void>,
): Promise<void> {
  const { project, method, options, threads } = request;
  const open = (opened: readonly AdvanceThread[]): Promise<void> => {
    if (opened.length === threads) return drive(advanceTogether(opened, request));
    let release = () => {};
    return inWorker(signal, async (api) => {
      const session = await api.openSearch(project, method, {
        ...options,
        seed: threadSeed(options.seed, opened.length),
        thread: { index: opened.length, count: threads },
      });
      release = session[releaseProxy];
      await open([...opened, (...request) => session.advance(...request)]);
    }).finally(() => release());
  };
  return open([]);
}
