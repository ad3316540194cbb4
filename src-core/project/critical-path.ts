import { memoize } from '../memo';
import { maxOf } from '../numbers';
import type { Project } from './model';

export interface CriticalPath {
  /** The makespan when resources are ignored. Latest times count back from it. */
  readonly length: number;
  readonly earliestStart: readonly number[];
  readonly earliestFinish: readonly number[];
  readonly latestStart: readonly number[];
  readonly latestFinish: readonly number[];
  /** The total float: how far an activity can slip without delaying the project. */
  readonly slack: readonly number[];
  /** How far an activity can slip without delaying the project or the earliest start of a successor. */
  readonly freeFloat: readonly number[];
}

export const criticalPath = memoize((project: Project): CriticalPath => {
  const { activities, topologicalOrder } = project;
  const eachLink = (j: number, visit: (predecessor: number, distance: number) => void) => {
    const { links, predecessors } = activities[j];
    if (links) for (const { predecessor, distance } of links) visit(predecessor, distance);
    else for (const predecessor of predecessors) visit(predecessor, activities[predecessor].duration);
  };

  const earliestStart = activities.map(({ release = 0 }) => release);
  for (const j of topologicalOrder) {
    eachLink(j, (i, distance) => {
      earliestStart[j] = Math.max(earliestStart[j], earliestStart[i] + distance);
    });
  }
  const earliestFinish = earliestStart.map((start, j) => start + activities[j].duration);
  const length = maxOf(earliestFinish, (finish) => finish, 0);

  // With lags, an activity that has successors can still be the last to finish. So the end limits them all.
  const latestStart = activities.map(({ duration }) => length - duration);
  const freeFloat = earliestFinish.map((finish) => length - finish);
  for (const j of topologicalOrder.toReversed()) {
    eachLink(j, (i, distance) => {
      latestStart[i] = Math.min(latestStart[i], latestStart[j] - distance);
      freeFloat[i] = Math.min(freeFloat[i], earliestStart[j] - distance - earliestStart[i]);
    });
  }
  const latestFinish = latestStart.map((start, j) => start + activities[j].duration);
  const slack = latestStart.map((start, j) => start - earliestStart[j]);
  return { length, earliestStart, earliestFinish, latestStart, latestFinish, slack, freeFloat };
});

/** Two critical ends are not enough: the arc may span a wait. `distance` is the link's, if it is not a plain one. */
export function isCriticalArc(times: CriticalPath, from: number, to: number, distance?: number): boolean {
  const allowed = distance === undefined ? times.earliestFinish[from] : times.earliestStart[from] + distance;
  return times.slack[from] === 0 && times.slack[to] === 0 && allowed === times.earliestStart[to];
}
