import { passOfSchedule, type Side } from '@app/explain/pass/open-in-view';
import { sideOfSchedule } from '@app/explain/search/run/side-of-schedule';
import { type Optimum, useOptimum } from '@app/explain/search/run/use-optimum';
import { CORES } from '@app/worker/client';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { featuresOf } from '@core/project/links';
import type { Project, Starts } from '@core/project/model';
import { useCallback } from 'react';

/** The schedules that the two runs are measured against. */
export interface ReferenceSchedules {
  readonly optimum: Optimum;
  /** The best non-delay schedule, if it was proven to be the best. */
  readonly nonDelay?: { readonly starts: Starts; readonly makespan: number };
}

const MAX_NON_DELAY_ACTIVITIES = 60;
/** This search starts unasked, and each thread has a solver's memory of its own. */
const MAX_THREADS = 8;

/** One search serves both sides if they show the same project. */
export function useReferenceSchedules(left: Project, right: Project): [ReferenceSchedules, ReferenceSchedules] {
  const threads = Math.min(MAX_THREADS, right === left ? CORES : Math.ceil(CORES / 2));
  const ofLeft = useReferencesOf(left, true, threads);
  const ofRight = useReferencesOf(right, right !== left, threads);
  return [ofLeft, right === left ? ofLeft : ofRight];
}

function useReferencesOf(project: Project, enabled: boolean, threads: number): ReferenceSchedules {
  const optimum = useOptimum(project, enabled, threads);
  const job: WorkerJob<ReferenceSchedules['nonDelay']> = useCallback(
    (api) => api.bestNonDelay(project, { seconds: 3 }),
    [project],
  );
  const { lags, releaseTimes } = featuresOf(project);
  // The search for it is a branch and bound, which knows neither.
  const wanted = enabled && !lags && !releaseTimes && project.activities.length <= MAX_NON_DELAY_ACTIVITIES;
  const { value, done } = useWorkerResult(wanted ? job : undefined);
  return { optimum, nonDelay: wanted && done ? value : undefined };
}

/** The reference schedules, as sides that can be pinned. */
export function referenceSides(
  project: Project,
  { optimum: { solution }, nonDelay }: ReferenceSchedules,
): (Side & { label: string })[] {
  const sides = [];
  if (solution)
    sides.push({ label: solution.optimal ? 'Optimum' : 'Best found', ...sideOfSchedule(project, solution.starts) });
  if (nonDelay)
    sides.push({
      label: 'Best non-delay',
      pass: { ...passOfSchedule(project, nonDelay.starts), scheme: 'parallel' as const },
    });
  return sides;
}
