import type { SchedulePlan } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { openInStep, passOfSchedule, showInCompare } from '@app/explain/pass/open-in-view';
import { isRebuilt, sideOfSchedule } from '@app/explain/search/run/side-of-schedule';
import { Button } from '@app/ui/Button';
import { notify } from '@app/ui/notices';
import { Panel } from '@app/ui/Panel';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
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

const NO_PASS =
  'Step cannot show this schedule: with these links, the serial scheme builds another one from its order of starts. Compare shows it as it is.';

export const BestSchedule = memo(({ project, method, starts, horizon = 0, className }: BestScheduleProps) => {
  const job: WorkerJob<SchedulePlan> = useCallback(
    (api) => api.planSchedule(project, starts?.split(',').map(Number) ?? []),
    [project, starts],
  );
  const { value: plan } = useWorkerResult(starts ? job : undefined, { queue: true });
  const scene = useMemo(() => plan && { plan }, [plan]);
  const times = useMemo(() => (starts ? starts.split(',').map(Number) : []), [starts]);
  const steppable = useMemo(() => times.length > 0 && isRebuilt(project, times), [project, times]);
  if (!starts || !scene) {
    return (
      <Panel title="Best schedule" className={className}>
        <p className="m-auto px-6 pb-6 text-center text-faint">The best schedule so far appears here.</p>
      </Panel>
    );
  }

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
          <strong className="text-base leading-none text-ink">
            {formatTime(scene.plan.project, scene.plan.makespan)}
          </strong>
        </>
      }
      tools={
        <>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Open in Step"
            onClick={() =>
              steppable ? openInStep(passOfSchedule(project, times)) : notify({ tone: 'info', text: NO_PASS })
            }
          >
            Step
          </Button>
          <Button
            look="quiet"
            className="text-accent"
            aria-label="Open in Compare"
            onClick={() => showInCompare({ ...sideOfSchedule(project, times), label: method })}
          >
            Compare
          </Button>
        </>
      }
    />
  );
});
