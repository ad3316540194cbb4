import type { SchedulePlan } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { Panel } from '@app/ui/Panel';
import { Segmented } from '@app/ui/Segmented';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { criticalPath } from '@core/project/critical-path';
import { indicators } from '@core/project/indicators';
import { featuresOf } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { isFeasible } from '@core/schedule/feasibility';
import { lowerBounds } from '@core/schedule/lower-bounds';
import clsx from 'clsx';
import { memo, useCallback, useDeferredValue, useMemo, useState } from 'react';

const SCHEDULES = { earliestStart: 'Early start', latestStart: 'Late start' };

/** What the critical path method gives when it ignores the resources. */
export const UnlimitedSchedule = memo(({ project, className }: { project: Project; className?: string }) => {
  const [which, setWhich] = useState<keyof typeof SCHEDULES>('earliestStart');
  const job: WorkerJob<SchedulePlan> = useCallback(
    (api) => api.planSchedule(project, criticalPath(project)[which]),
    [project, which],
  );
  // Deferred, so that the plan's arrival and its drawing are not one long task.
  const plan = useDeferredValue(useWorkerResult(job, { queue: true }).value);
  const shown = useMemo(() => plan && { scene: { plan }, feasible: isFeasible(plan.project, plan.starts) }, [plan]);
  if (!shown) return <Panel title="Schedule" className={className} />;
  return (
    <SchedulePanel
      scene={shown.scene}
      title="Ignoring capacity"
      className={className}
      note={
        shown.feasible ? (
          <span className="text-good max-sm:hidden">fits</span>
        ) : (
          <span className="text-bad max-sm:hidden">overloads</span>
        )
      }
      tools={
        <div className="ml-1 text-xs *:h-7 [&_label]:px-1.5">
          <Segmented label="Schedule" value={which} options={SCHEDULES} onChange={setWhich} />
        </div>
      }
    />
  );
});

type Fact = readonly [name: string, value: string, meaning: string];

function factsOf(project: Project): Fact[] {
  const { lags, releaseTimes } = featuresOf(project);
  const bounds = lowerBounds(project);
  const { networkComplexity, orderStrength, resourceFactor, resourceStrength } = indicators(project);
  const tightest = (name: string, values: readonly number[], meaning: (resource: string) => string): Fact[] => {
    const most = Math.max(0, ...values);
    return most > 0 ? [[name, formatTime(project, most), meaning(project.resources[values.indexOf(most)].name)]] : [];
  };
  return [
    [
      'Critical path',
      formatTime(project, bounds.criticalPath),
      lags || releaseTimes ? 'The longest chain, with its waits and overlaps.' : 'The longest chain of activities.',
    ],
    ...tightest('Workload', bounds.workload, (resource) => `All work on ${resource} over its capacity.`),
    ...tightest('One at a time', bounds.oneAtATime, (resource) => `Each takes over half of ${resource}.`),
    ['Network complexity', networkComplexity.toFixed(2), 'Arcs per activity.'],
    [
      'Order strength',
      orderStrength.toFixed(2),
      lags ? 'Share of pairs that a path of arcs joins.' : 'Share of pairs whose order the arcs fix.',
    ],
    ['Resource factor', resourceFactor.toFixed(2), 'Share of the resources an activity uses.'],
    ['Resource strength', resourceStrength.toFixed(2), '0 is tightest; at 1 no resource binds.'],
  ];
}

const INDICATOR_COUNT = 4;

export const Facts = memo(({ project, className }: { project: Project; className?: string }) => {
  const facts = factsOf(project);
  const list = (shown: Fact[]) => (
    <dl className="grid grid-cols-[8rem_minmax(2.2rem,auto)_1fr] items-baseline gap-x-2 gap-y-0.5 px-3.5 pb-2 text-[13px] presenting:flex-1 presenting:grid-cols-[12rem_4rem_1fr] presenting:content-evenly presenting:gap-x-4 presenting:text-xl">
      {shown.map(([name, value, meaning]) => (
        <div key={name} className="contents">
          <dt>{name}</dt>
          <dd className="flex justify-end font-semibold tabular-nums">{value}</dd>
          <dd className="text-xs presenting:text-lg text-faint wrap-anywhere">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
  return (
    <>
      <Panel
        title="Lower bounds"
        note={
          <>
            no schedule is shorter than{' '}
            <strong className="text-ink">{formatTime(project, lowerBounds(project).best)}</strong>
          </>
        }
        className={clsx('shrink-0', className)}
      >
        {list(facts.slice(0, -INDICATOR_COUNT))}
      </Panel>
      <Panel title="Indicators" className={clsx('shrink-0', className)}>
        {list(facts.slice(-INDICATOR_COUNT))}
      </Panel>
    </>
  );
});
