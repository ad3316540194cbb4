import { projectOfRows } from '@core/examples/example';
import type { Project, Starts } from '@core/project/model';
import { createProject, toProjectData } from '@core/project/project';
import type { Pass } from '@core/rules/pass';
import type { ScheduleClass } from '@core/schedule/classes';

export const SERIAL_LFT: Pass = { scheme: 'serial', rule: 'LFT' };
export const PARALLEL_LFT: Pass = { scheme: 'parallel', rule: 'LFT' };

export const lunch = projectOfRows('Sunday lunch', { Cook: 1, Oven: 1 }, [
  ['A', 'Mix the cake', 1, [1, 0], ''],
  ['B', 'Bake the cake', 3, [0, 1], 'A'],
  ['C', 'Ice the cake', 5, [1, 0], 'B'],
  ['D', 'Roast the vegetables', 4, [0, 1], ''],
  ['E', 'Lay the table', 2, [1, 0], ''],
]);

/** For each schedule class, a schedule that belongs to it but to no narrower class. */
export const LUNCH_SCHEDULES: Readonly<Record<ScheduleClass, Starts>> = {
  feasible: [0, 1, 4, 4, 11],
  'semi-active': [0, 1, 4, 4, 9],
  active: [0, 1, 4, 4, 1],
  'non-delay': [0, 4, 7, 0, 1],
};

export function lengthened(project: Project, activity: number, periods: number): Project {
  const data = toProjectData(project);
  const { duration, ...rest } = data.activities[activity];
  return createProject({
    ...data,
    activities: data.activities.with(activity, { ...rest, duration: duration + periods }),
  });
}

export function withCapacity(project: Project, capacity: number): Project {
  return createProject({ ...toProjectData(project), resources: [{ ...project.resources[0], capacity }] });
}
