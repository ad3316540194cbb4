import { memoize } from '../memo';
import { maxOf, sumOf } from '../numbers';
import { criticalPath } from './critical-path';
import type { Project } from './model';
import { reachability } from './reachability';

/** The figures by which benchmark sets describe a project. Dummies and their arcs do not count. */
export interface Indicators {
  /** Arcs per activity, redundant ones included. Several links between two activities are one arc. */
  readonly networkComplexity: number;
  /** The share of all pairs of activities that a path of arcs joins, whatever the types of its links. */
  readonly orderStrength: number;
  /** The share of the resources that an activity uses, on average. */
  readonly resourceFactor: number;
  /**
   * The mean over the resources of where the capacity lies between the largest demand (0) and the peak of the
   * early-start schedule (1). It passes 1 where there is capacity to spare.
   */
  readonly resourceStrength: number;
}

/** The range of capacities in which a resource constrains the schedule. */
export interface CapacitySpan {
  /** With less, there is no schedule. */
  readonly largestDemand: number;
  /** With this much, the resource delays nothing. */
  readonly earlyStartPeak: number;
}

export const indicators = memoize((project: Project): Indicators => {
  const { activities, resources } = project;
  const count = activities.length;
  const orderedPairs = sumOf(reachability(project).successorCounts, (successors) => successors);
  const uses = sumOf(activities, ({ holds }) => holds.filter((units) => units > 0).length);
  const strengths = capacitySpans(project).map(({ largestDemand, earlyStartPeak }, k) =>
    earlyStartPeak > largestDemand ? (resources[k].capacity - largestDemand) / (earlyStartPeak - largestDemand) : 1,
  );
  return {
    networkComplexity: sumOf(activities, ({ predecessors }) => predecessors.length) / count,
    orderStrength: count > 1 ? orderedPairs / ((count * (count - 1)) / 2) : 0,
    resourceFactor: resources.length > 0 ? uses / (count * resources.length) : 0,
    resourceStrength: resources.length > 0 ? sumOf(strengths, (strength) => strength) / resources.length : 1,
  };
});

/** One for each resource. */
export function capacitySpans(project: Project): CapacitySpan[] {
  const { earliestStart, earliestFinish } = criticalPath(project);
  // At equal times, finishes come before starts.
  const changes = project.activities
    .flatMap(({ holds }, j) => [
      { time: earliestStart[j], sign: 1, holds },
      { time: earliestFinish[j], sign: -1, holds },
    ])
    .sort((a, b) => a.time - b.time || a.sign - b.sign);
  return project.resources.map((_, k) => {
    let used = 0;
    let earlyStartPeak = 0;
    for (const { sign, holds } of changes) {
      used += sign * holds[k];
      earlyStartPeak = Math.max(earlyStartPeak, used);
    }
    return { largestDemand: maxOf(project.activities, ({ holds }) => holds[k], 0), earlyStartPeak };
  });
}
