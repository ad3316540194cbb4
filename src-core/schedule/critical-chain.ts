import { maxOf, sumOf } from '../numbers';
import { linksInto } from '../project/links';
import type { Project, Starts } from '../project/model';
import { ResourceProfile } from './profile';
import { finishOf, holdersAt, makespanOf } from './schedule';

export interface ChainLink {
  readonly activity: number;
  /**
   * What delayed the activity: a predecessor, or a resource held by the previous link. The first link waited for its
   * release time, for nothing, or for a later link of the chain, which a lead makes possible.
   */
  readonly waitedFor: 'predecessor' | { readonly resource: number } | 'release' | 'chain' | 'nothing';
}

/**
 * The chain of activities that determines the makespan of a feasible schedule: each starts as soon as the one before
 * allows, through a link or by freeing a resource.
 */
export function criticalChain(project: Project, starts: Starts): ChainLink[] {
  const profile = ResourceProfile.of(project, starts);
  const finishesAt = (time: number) => (j: number) => finishOf(project, starts, j) === time;
  const chain: ChainLink[] = [];
  const onChain = new Set<number>();
  let activity = project.topologicalOrder.findLast(finishesAt(makespanOf(project, starts)));
  while (activity !== undefined) {
    const start = starts[activity];
    const { holds, release = 0 } = project.activities[activity];
    onChain.add(activity);
    const causes: [number, ChainLink['waitedFor']][] = linksInto(project, activity)
      .filter(({ predecessor, distance }) => starts[predecessor] + distance === start && (start > 0 || distance === 0))
      .map(({ predecessor }) => [predecessor, 'predecessor']);
    const isNew = ([j]: (typeof causes)[number]) => !onChain.has(j);
    if (!causes.some(isNew) && start > release) {
      const free = profile.free[profile.stepAt(start - 1)];
      const resource = holds.findIndex((units, k) => units > free[k]);
      // The resource is short just before `start` but not at it, so one of its holders finishes at `start`.
      const holders = resource < 0 ? [] : holdersAt(project, starts, resource, start - 1).filter(finishesAt(start));
      for (const holder of holders) causes.push([holder, { resource }]);
    }
    const cause = causes.find(isNew);
    const opening = release > 0 && start === release ? 'release' : causes.length > 0 ? 'chain' : 'nothing';
    chain.push({ activity, waitedFor: cause?.[1] ?? opening });
    activity = cause?.[0];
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
