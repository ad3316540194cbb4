import { memoize } from '../memo';
import { maxOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';

export interface LowerBounds {
  readonly criticalPath: number;
  /** Per resource: its total work over its capacity, rounded up. */
  readonly workload: readonly number[];
  /** Per resource: the activities that take more than half of it must run one after another. */
  readonly oneAtATime: readonly number[];
  /** The greatest of them all. No schedule is shorter. */
  readonly best: number;
}

export const lowerBounds = memoize((project: Project): LowerBounds => {
  const { length } = criticalPath(project);
  const workload = project.resources.map((_, resource) => workloadBound(project, resource));
  const oneAtATime = project.resources.map((_, resource) => oneAtATimeBound(project, resource));
  const best = maxOf([...workload, ...oneAtATime], (bound) => bound, length);
  return { criticalPath: length, workload, oneAtATime, best };
});

function workloadBound({ activities, resources }: Project, resource: number): number {
  // The total work can exceed 2^53, where floating point could round the bound up by one period too many.
  const work = activities.reduce((sum, { duration, holds }) => sum + BigInt(duration * holds[resource]), 0n);
  const capacity = BigInt(resources[resource].capacity);
  return work === 0n ? 0 : Number((work + capacity - 1n) / capacity);
}

/**
 * Activities that need over half of the resource run in sequence. For each earliest start t, the bound is t, plus the
 * durations of those that cannot start before t, plus the shortest path from one of them to the project's end.
 */
function oneAtATimeBound(project: Project, resource: number): number {
  const { length, earliestStart, latestFinish } = criticalPath(project);
  const large = project.topologicalOrder
    .filter((j) => 2 * project.activities[j].holds[resource] > project.resources[resource].capacity)
    .sort((a, b) => earliestStart[b] - earliestStart[a]);
  let bound = 0;
  let durations = 0;
  let tail = Infinity;
  for (const j of large) {
    durations += project.activities[j].duration;
    tail = Math.min(tail, length - latestFinish[j]);
    bound = Math.max(bound, earliestStart[j] + durations + tail);
  }
  return bound;
}
