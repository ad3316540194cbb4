import { planSchedule, type SchedulePlan } from '@app/charts/schedule/plan';
import { callbackUntil } from '@app/worker/callback';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { memoize } from '@core/memo';
import type { Project } from '@core/project/model';
import { choicesOf, type Pass, startsOf } from '@core/rules/pass';
import type { Stage } from '@core/sgs/stage';
import { useCallback, useMemo } from 'react';
import type { Run } from './run';

export type { Run };

/** Each report redraws the charts, so a long run reports no more often than this. */
const REPORT_MILLISECONDS = 400;

/**
 * Runs `pass` in a worker and returns its stages. Until the first arrive, the project's previous run is returned, so
 * that the bars animate from their old positions.
 */
export function useRun(project: Project, pass: Pass): { run: Run; error?: string; stale: boolean } {
  const job: WorkerJob<Run> = useCallback(
    async (api, report, signal) => {
      let stages: Stage[] = [];
      let due = performance.now() + REPORT_MILLISECONDS / 4;
      const onStages = (batch: Stage[]) => {
        stages = stages.concat(batch);
        if (performance.now() < due) return;
        report({ project, pass, stages, complete: false });
        due = performance.now() + REPORT_MILLISECONDS;
      };
      const rest = await api.streamPass(project, pass, callbackUntil(signal, onStages));
      return { project, pass, stages: stages.concat(rest), complete: true };
    },
    [project, pass],
  );
  const { value, error, stale } = useWorkerResult(job);
  const empty = useMemo(() => ({ project, pass, stages: [], complete: false }), [project, pass]);
  return { run: value?.project === project ? value : empty, error, stale };
}

export const planOf = memoize(
  ({ project, stages }: Run): SchedulePlan => planSchedule(project, startsOf(project, stages), choicesOf(stages)),
);
