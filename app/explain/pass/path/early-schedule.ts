import { planSchedule } from '@app/charts/schedule/plan';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { memoize } from '@core/memo';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { isCritical } from './frame';

/** Every activity at its earliest start, the critical ones outlined. */
export const earlyScene = memoize((project: Project): ScheduleScene => {
  const { earliestStart, length } = criticalPath(project);
  return {
    plan: planSchedule(project, earliestStart),
    states: project.activities.map((_, j) => (isCritical(project, j) ? 'active' : undefined)),
    markers: [{ kind: 'bound', time: length, label: `critical path ${formatTime(project, length)}` }],
  };
});
