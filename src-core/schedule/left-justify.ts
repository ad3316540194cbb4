import type { Project, Starts } from '../project/model';
import { ResourceProfile } from './profile';
import { emptySchedule, readyTime } from './schedule';

/** The activities by their starts. For a feasible schedule it is a feasible activity list, milestones included. */
export function startOrder(project: Project, starts: Starts): number[] {
  return project.topologicalOrder.toSorted((a, b) => starts[a] - starts[b]);
}

/** The active schedule in which no activity starts later than in `starts`. An active schedule stays as it is. */
export function leftJustify(project: Project, starts: Starts): number[] {
  const justified = emptySchedule(project);
  const profile = new ResourceProfile(project);
  for (const activity of startOrder(project, starts)) {
    justified[activity] = profile.earliestFit(activity, readyTime(project, justified, activity));
    profile.reserve(activity, justified[activity]);
  }
  return justified;
}
