import type { SchedulePlan } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { openInStep, passOfSchedule, showInCompare } from '@app/explain/pass/open-in-view';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { memo, useCallback, useMemo } from 'react';

interface BestScheduleProps {
  readonly project: Project;
  readonly method?: string;
  /** The start times joined by commas, so that the chart is drawn again only when they change. */
  readonly starts?: string;
  /** The first schedule's makespan. The axis keeps that length, so that improvements are visible. */
  readonly horizon?: number;
  readonly className?: string;
}

export const BestSchedule = memo(({ project, method, starts, horizon = 0, className }: BestScheduleProps) => {
  const job: WorkerJob<SchedulePlan> = useCallback(
    (api) => api.planSchedule(project, starts?.split(',').map(Number) ?? []),
    [project, starts],
  );
  const { value: plan } = useWorkerResult(starts ? job : undefined, { queue: true });
  const scene = useMemo(() => plan && { plan }, [plan]);
  if (!starts || !scene) {
    return (
      <Panel title="Best schedule" className={className}>
        <p className="m-auto px-6 pb-6 text-center text-faint">The best schedule so far appears here.</p>
      </Panel>
    );
  }
  const pass = () => passOfSchedule(project, starts.split(',').map(Number));
  return (
    <SchedulePanel
      title="Best schedule"
      heading={
        <span aria-hidden className="font-semibold whitespace-nowrap">
          Best schedule
        </span>
      }
      {...{ scene, className }}
      horizon={Math.max(horizon, scene.plan.makespan)}
      note={
        <>
          <span className="max-sm:sr-only">makespan</span>{' '}
          <strong className="text-base leading-none text-ink">{scene.plan.makespan}</strong>
        </>
      }
      tools={
        <>
          <Button look="quiet" className="text-accent" aria-label="Open in Step" onClick={() => openInStep(pass())}>
            Step
          </Button>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Open in Compare"
            onClick={() => showInCompare({ pass: pass(), label: method })}
          >
            Compare
          </Button>
        </>
      }
    />
  );
});
