import { memoize } from '../memo';
import { maxOf, minOf } from '../numbers';
import type { Project } from './model';

export interface CriticalPath {
  /** The makespan when resources are ignored. Latest times count back from it. */
  readonly length: number;
  readonly earliestStart: readonly number[];
  readonly earliestFinish: readonly number[];
  readonly latestStart: readonly number[];
  readonly latestFinish: readonly number[];
  readonly slack: readonly number[];
}

export const criticalPath = memoize(({ activities, topologicalOrder }: Project): CriticalPath => {
  const [earliestStart, earliestFinish, latestStart, latestFinish] = [0, 0, 0, 0].map(() => activities.map(() => 0));
  for (const j of topologicalOrder) {
    earliestStart[j] = maxOf(activities[j].predecessors, (i) => earliestFinish[i], 0);
    earliestFinish[j] = earliestStart[j] + activities[j].duration;
  }
  const length = maxOf(earliestFinish, (finish) => finish, 0);
  for (const j of topologicalOrder.toReversed()) {
    latestFinish[j] = minOf(activities[j].successors, (i) => latestStart[i], length);
    latestStart[j] = latestFinish[j] - activities[j].duration;
  }
  const slack = latestStart.map((start, j) => start - earliestStart[j]);
  return { length, earliestStart, earliestFinish, latestStart, latestFinish, slack };
});

/** An arc between two critical activities is critical only if the second starts as the first finishes. */
export function isCriticalArc(times: CriticalPath, from: number, to: number): boolean {
  return times.slack[from] === 0 && times.slack[to] === 0 && times.earliestFinish[from] === times.earliestStart[to];
}
