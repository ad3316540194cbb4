import { memoize } from '../memo';
import { maxOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { finishOf } from '../schedule/schedule';
import type { Decision } from '../sgs/stage';

/** What the pairwise rules (RSM, WCS, ACS, IRSM) need to know about D_g at one choice of the parallel scheme. */
export interface EligiblePairs {
  readonly time: number;
  readonly eligible: readonly number[];
  readonly latestStart: readonly number[];
  /** D_g by falling duration, and by rising latest start. Sorted, they let a rule end its loop early. */
  readonly longestFirst: readonly number[];
  readonly byLatestStart: readonly number[];
  finishIfStarted(activity: number): number;
  /** E(i, j): the earliest start of j if i starts now. */
  startAfter(first: number, second: number): number;
  /** The time from which `activity` is sure to fit beside any one other eligible activity. */
  fitsBesideAnyFrom(activity: number): number;
}

export const eligiblePairsOf = memoize((decision: Decision): EligiblePairs => {
  const { project, eligible } = decision;
  const { activities } = project;
  const time = decision.time ?? 0;
  const { latestStart } = criticalPath(project);
  const steps = freeCapacitySteps(decision);
  const finishIfStarted = (j: number) => time + activities[j].duration;
  const largestDemands = project.resources.map((_, k) => maxOf(eligible, (j) => activities[j].holds[k]));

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
    byLatestStart: eligible.toSorted((a, b) => latestStart[a] - latestStart[b]),
    finishIfStarted,
    startAfter: (first, second) =>
      firstJointFit(activities[first].holds, activities[second].holds, finishIfStarted(first)),
    fitsBesideAnyFrom: (j) => firstJointFit(activities[j].holds, largestDemands, Infinity),
  };
});

/** The capacity left now, and after each finish of an active activity. */
function freeCapacitySteps({ project, starts, time, active }: Decision) {
  const holdsOf = (j: number) => project.activities[j].holds;
  let free = project.resources.map(({ capacity }, k) => active.reduce((left, j) => left - holdsOf(j)[k], capacity));
  const steps = [{ time: time ?? 0, free }];
  for (const j of active.toSorted((a, b) => finishOf(project, starts, a) - finishOf(project, starts, b))) {
    free = free.map((units, k) => units + holdsOf(j)[k]);
    steps.push({ time: finishOf(project, starts, j), free });
  }
  return steps;
}
