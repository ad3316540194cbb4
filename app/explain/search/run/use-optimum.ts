import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import type { Solution } from '@core/search/solve';
import { useCallback, useState } from 'react';

/** What is known of a project's optimum. `solution.optimal` says whether it is proven. */
export interface Optimum {
  readonly solution?: Solution;
  readonly searching: boolean;
  searchLonger(): void;
  stop(): void;
}

const FIRST_SECONDS = 3;
const LONGER_SECONDS = 3600;

/** The best solution found for each project, shared by all views and kept after its search ends. */
const known = new WeakMap<Project, Solution>();
const searched = new WeakSet<Project>();

/** Keeps the shorter schedule and the higher bound. */
export function noteSolution(project: Project, found: Solution): Solution {
  const old = known.get(project) ?? found;
  const better = found.makespan < old.makespan ? found : old;
  const lowerBound = Math.max(old.lowerBound, found.lowerBound);
  const merged = { ...better, lowerBound, optimal: better.makespan === lowerBound };
  known.set(project, merged);
  return merged;
}

/** Searches for the optimum for a few seconds when a project is first shown, and for longer on request. */
export function useOptimum(project: Project, enabled = true): Optimum {
  const [request, setRequest] = useState<{ project: Project; seconds: number }>();
  const seconds = request?.project === project ? request.seconds : FIRST_SECONDS;
  const job: WorkerJob<Solution> = useCallback(
    async (api, report, signal) => {
      const onProgress = callbackUntil(signal, (solution: Solution) => report(noteSolution(project, solution)));
      const solution = noteSolution(project, await api.findOptimum(project, seconds, onProgress));
      searched.add(project);
      return solution;
    },
    [project, seconds],
  );
  const wanted =
    enabled && !known.get(project)?.optimal && (seconds === FIRST_SECONDS ? !searched.has(project) : seconds > 0);
  const { done } = useWorkerResult(wanted ? job : undefined);
  return {
    solution: known.get(project),
    searching: wanted && !done,
    searchLonger: () => setRequest({ project, seconds: Math.max(LONGER_SECONDS, seconds + 1) }),
    stop: () => setRequest({ project, seconds: 0 }),
  };
}
