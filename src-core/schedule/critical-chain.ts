import { maxOf, sumOf } from '../numbers';
import type { Project, Starts } from '../project/model';
import { ResourceProfile } from './profile';
import { finishOf, holdersAt, makespanOf } from './schedule';

export interface ChainLink {
  readonly activity: number;
  /** What delayed the activity: a predecessor, or a resource held by the previous link. Nothing, for the first link. */
  readonly waitedFor: 'predecessor' | { readonly resource: number } | 'nothing';
}

/**
 * The chain of activities that determines the makespan of a feasible schedule: each starts as the one before ends.
 * The chain starts at time 0, unless its first activity could have started earlier.
 */
export function criticalChain(project: Project, starts: Starts): ChainLink[] {
  const profile = ResourceProfile.of(project, starts);
  const finishesAt = (time: number) => (j: number) => finishOf(project, starts, j) === time;
  const chain: ChainLink[] = [];
  let activity = project.topologicalOrder.findLast(finishesAt(makespanOf(project, starts)));
  while (activity !== undefined) {
    const start = starts[activity];
    const { predecessors, holds } = project.activities[activity];
    let before = predecessors.find(finishesAt(start));
    let waitedFor: ChainLink['waitedFor'] = before === undefined ? 'nothing' : 'predecessor';
    if (before === undefined && start > 0) {
      const free = profile.free[profile.stepAt(start - 1)];
      const resource = holds.findIndex((units, k) => units > free[k]);
      // The resource is short just before `start` but not at it, so one of its holders finishes at `start`.
      if (resource >= 0)
        [before, waitedFor] = [holdersAt(project, starts, resource, start - 1).find(finishesAt(start)), { resource }];
    }
    chain.push({ activity, waitedFor });
    activity = before;
  }
  return chain.reverse();
}

export interface ResourceUse {
  /** The share of capacity in use between 0 and the makespan. */
  readonly mean: number;
  readonly peak: number;
}

export function resourceUse(project: Project, starts: Starts): ResourceUse[] {
  const profile = ResourceProfile.of(project, starts);
  const makespan = makespanOf(project, starts);
  return project.resources.map(({ capacity }, k) => ({
    mean: sumOf(project.activities, ({ duration, holds }) => duration * holds[k]) / (capacity * makespan || 1),
    peak: maxOf(profile.free, (free) => capacity - free[k]),
  }));
}
