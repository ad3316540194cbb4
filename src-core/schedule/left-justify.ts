import { maxOf } from '../numbers';
import { featuresOf } from '../project/links';
import type { Project, Starts } from '../project/model';
import { ResourceProfile } from './profile';
import { readyTime } from './schedule';

/** The activities by their starts, as a feasible activity list. One that starts before a predecessor still follows it. */
export function startOrder(project: Project, starts: Starts): number[] {
  const keys = [...starts];
  if (featuresOf(project).negativeDistances) {
    for (const j of project.topologicalOrder)
      keys[j] = maxOf(project.activities[j].predecessors, (i) => keys[i], keys[j]);
  }
  return project.topologicalOrder.toSorted((a, b) => keys[a] - keys[b]);
}

/** An active schedule in which no activity starts later than in the feasible `starts`. An active one stays as it is. */
export function leftJustify(project: Project, starts: Starts): number[] {
  const justified = [...starts];
  const profile = ResourceProfile.of(project, starts);
  // Where an activity may start before its predecessor, a move can make room for one that has had its turn.
  for (let moved = true; moved; moved &&= featuresOf(project).negativeDistances) {
    moved = false;
    for (const activity of startOrder(project, justified)) {
      profile.release(activity, justified[activity]);
      const start = profile.earliestFit(activity, readyTime(project, justified, activity));
      moved ||= start < justified[activity];
      justified[activity] = start;
      profile.reserve(activity, start);
    }
  }
  return justified;
}
