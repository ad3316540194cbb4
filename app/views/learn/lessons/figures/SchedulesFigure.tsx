import { planSchedule } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { maxOf } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import { makespanOf } from '@core/schedule/schedule';
import { Figure } from './Figure';

/** Schedules of one project, by their titles, on the same time axis. */
export function SchedulesFigure({ project, schedules }: { project: Project; schedules: Record<string, Starts> }) {
  const horizon = maxOf(Object.values(schedules), (starts) => makespanOf(project, starts));
  return (
    <Figure>
      <div className="flex flex-1 flex-col gap-2 presenting:flex-row presenting:gap-1">
        {Object.entries(schedules).map(([title, starts]) => (
          <SchedulePanel
            key={title}
            title={title}
            note={<strong className="text-ink">makespan {makespanOf(project, starts)}</strong>}
            scene={{ plan: planSchedule(project, starts) }}
            horizon={horizon}
            className="min-h-68 min-w-0 flex-1"
          />
        ))}
      </div>
    </Figure>
  );
}
