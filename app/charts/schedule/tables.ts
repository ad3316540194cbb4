import { UNSCHEDULED } from '@core/project/model';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { activityTitle } from '../activity-mark';
import type { TableData } from '../ChartTable';
import { axisTime } from './plan';
import type { ScheduleScene } from './scene';
import { usageOf } from './usage';

/** The Gantt chart and the profiles, as far as the scene shows them. */
export function scheduleTables({ plan, shown }: ScheduleScene): TableData[] {
  const { project, starts } = plan;
  const isShown = (j: number) => starts[j] !== UNSCHEDULED && shown?.(j) !== false;
  const time = (ticks: number) => (plan.rear ? axisTime(plan, ticks) : timeInUnits(project, ticks));
  const amount = (ticks: number) => amountInUnits(project, ticks);
  const times = project.activities.flatMap((activity, j) =>
    isShown(j) ? [[activityTitle(activity), time(starts[j]), time(starts[j] + activity.duration)]] : [],
  );
  const use = project.resources.flatMap(({ name, capacity }, k) =>
    usageOf(plan, k, shown)
      .filter(({ used }) => used > 0)
      .map(({ from, to, used }) => [
        name,
        time(from),
        time(to),
        amount(used),
        amount(capacity),
        used > capacity ? 'overloaded' : 'fits',
      ]),
  );
  return [
    { title: 'Times', columns: ['Activity', 'Start', 'Finish'], rows: times },
    { title: 'Use of resources', columns: ['Resource', 'From', 'To', 'In use', 'Capacity', 'State'], rows: use },
  ];
}
