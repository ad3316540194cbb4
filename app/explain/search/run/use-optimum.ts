import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import type { Solution } from '@core/search/solve';
import { useEffect, useState } from 'react';
import { knownSolution, recordSearch, useKnownSolution } from './known-optimum';
import { SLICE_MILLISECONDS, withSearchPool } from './search-pool';
import type { Snapshot } from './search-session';

/** What is known of a project's optimum. `solution.optimal` says whether it is proven. */
export interface Optimum {
  readonly solution?: Solution;
  readonly searching: boolean;
  searchLonger(): void;
  stop(): void;
}

const FIRST_SECONDS = 3;
const LONGER_SECONDS = 3600;
/** Most classroom projects are proven in this time, before a second worker could have started. */
const ALONE_SECONDS = 0.15;

const searched = new WeakSet<Project>();
const searchCounts = new WeakMap<Project, number>();

/** Runs `exact` from the best schedule and bound that are known, and records each slice, so that an abort loses neither. */
async function narrowGap(signal: AbortSignal, project: Project, seconds: number, threads: number): Promise<void> {
  const known = knownSolution(project);
  if (known?.optimal) return;
  const seed = 1 + (searchCounts.get(project) ?? 0);
  searchCounts.set(project, seed);
  const request = { project, method: 'exact', options: { seconds, seed }, threads, shares: true, known };
  let recordLast = () => {};
  await withSearchPool(signal, request, async (advance) => {
    const record = recordSearch(project);
    let snapshot: Snapshot = await advance(Infinity, SLICE_MILLISECONDS);
    for (; !snapshot.finished; snapshot = await advance(Infinity, SLICE_MILLISECONDS)) record(snapshot);
    recordLast = () => record(snapshot);
  });
  // Recording a proof aborts this search. By now its workers are back in the pool, where the abort does not end them.
  recordLast();
}

/** Searches for the optimum for a few seconds when a project is first shown, and for longer on request. */
export function useOptimum(project: Project, enabled = true, threads = 1): Optimum {
  const [request, setRequest] = useState<{ project: Project; seconds: number }>();
  const seconds = request?.project === project ? request.seconds : searched.has(project) ? 0 : FIRST_SECONDS;
  const solution = useKnownSolution(project);
  const searching = enabled && !solution?.optimal && seconds > 0;
  useEffect(() => {
    if (!searching) return;
    const controller = new AbortController();
    const { signal } = controller;
    const search = async () => {
      if (threads > 1 && !knownSolution(project)) await narrowGap(signal, project, ALONE_SECONDS, 1);
      await narrowGap(signal, project, seconds, threads);
    };
    search()
      .catch(
        (error: unknown) =>
          signal.aborted ||
          notify({ tone: 'error', title: 'The search for the optimum stopped', text: messageOf(error) }),
      )
      .finally(() => {
        if (signal.aborted) return;
        searched.add(project);
        setRequest({ project, seconds: 0 });
      });
    return () => controller.abort();
  }, [project, searching, seconds, threads]);
  return {
    solution,
    searching,
    searchLonger: () => setRequest({ project, seconds: LONGER_SECONDS }),
    stop: () => setRequest({ project, seconds: 0 }),
  };
}
