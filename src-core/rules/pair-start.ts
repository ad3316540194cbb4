import { memoize } from '../memo';
import { finishOf } from '../schedule/schedule';
import type { Decision } from '../sgs/stage';

interface Release {
  readonly time: number;
  readonly free: readonly number[];
}

/** The capacity left now, and after each finish of an active activity. */
const releases = memoize(({ project, starts, time, active }: Decision): Release[] => {
  const holdsOf = (j: number) => project.activities[j].holds;
  let free = project.resources.map(({ capacity }, k) => active.reduce((left, j) => left - holdsOf(j)[k], capacity));
  const steps = [{ time: time ?? 0, free }];
  for (const j of active.toSorted((a, b) => finishOf(project, starts, a) - finishOf(project, starts, b))) {
    free = free.map((units, k) => units + holdsOf(j)[k]);
    steps.push({ time: finishOf(project, starts, j), free });
  }
  return steps;
});

/** Returns E(i, j): the earliest start of j if i starts now, in the parallel scheme. */
export function pairStart(decision: Decision): (first: number, second: number) => number {
  const steps = releases(decision);
  const { activities } = decision.project;
  return (first, second) => {
    const firstFinish = steps[0].time + activities[first].duration;
    const firstHolds = activities[first].holds;
    const secondHolds = activities[second].holds;
    for (const { time, free } of steps) {
      if (time >= firstFinish) break;
      let k = 0;
      while (k < free.length && firstHolds[k] + secondHolds[k] <= free[k]) k++;
      if (k === free.length) return time;
    }
    return firstFinish;
  };
}
