import { memoize } from '../memo';
import { maxOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { finishOf } from '../schedule/schedule';
import type { Decision } from '../sgs/stage';

/** One choice of the parallel scheme, as the rules see it that weigh each candidate against its rivals. */
export interface Contest {
  readonly time: number;
  readonly eligible: readonly number[];
  readonly latestStart: readonly number[];
  /** D_g with the longest first, and with the least latest start first. They let a rule stop looking early. */
  readonly longestFirst: readonly number[];
  readonly urgentFirst: readonly number[];
  finishIfStarted(activity: number): number;
  /** E(i, j): the earliest start of j if i starts now. */
  startAfter(first: number, second: number): number;
  /** From this time on, `activity` fits beside any one rival. */
  safeBesideAny(activity: number): number;
}

export const contestOf = memoize((decision: Decision): Contest => {
  const { project, eligible } = decision;
  const { activities } = project;
  const time = decision.time ?? 0;
  const { latestStart } = criticalPath(project);
  const steps = releases(decision);
  const finishIfStarted = (j: number) => time + activities[j].duration;
  const heaviest = project.resources.map((_, k) => maxOf(eligible, (j) => activities[j].holds[k]));

  const firstJointFit = (one: readonly number[], other: readonly number[], limit: number) => {
    for (const { time, free } of steps) {
      if (time >= limit) break;
      let k = 0;
      while (k < free.length && one[k] + other[k] <= free[k]) k++;
      if (k === free.length) return time;
    }
    return limit;
  };
  return {
    time,
    eligible,
    latestStart,
    longestFirst: eligible.toSorted((a, b) => activities[b].duration - activities[a].duration),
    urgentFirst: eligible.toSorted((a, b) => latestStart[a] - latestStart[b]),
    finishIfStarted,
    startAfter: (first, second) =>
      firstJointFit(activities[first].holds, activities[second].holds, finishIfStarted(first)),
    safeBesideAny: (j) => firstJointFit(activities[j].holds, heaviest, Infinity),
  };
});

/** The capacity left now, and after each finish of an active activity. */
function releases({ project, starts, time, active }: Decision) {
  const holdsOf = (j: number) => project.activities[j].holds;
  let free = project.resources.map(({ capacity }, k) => active.reduce((left, j) => left - holdsOf(j)[k], capacity));
  const steps = [{ time: time ?? 0, free }];
  for (const j of active.toSorted((a, b) => finishOf(project, starts, a) - finishOf(project, starts, b))) {
    free = free.map((units, k) => units + holdsOf(j)[k]);
    steps.push({ time: finishOf(project, starts, j), free });
  }
  return steps;
}
