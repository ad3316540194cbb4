import { memoize } from '../memo';
import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Adjacency } from '../project/graph';
import type { Project } from '../project/model';

/** The neighbours of activity j are `targets[first[j]]` up to `targets[first[j + 1]]`. */
export interface FlatArcs {
  readonly first: Int32Array;
  readonly targets: Int32Array;
}

/** A project in typed arrays, for loops that run millions of times. */
export interface FlatProject {
  readonly count: number;
  readonly resourceCount: number;
  readonly durations: Int32Array;
  /** The sum of all durations. No scheme makes a longer schedule. */
  readonly horizon: number;
  /** Activity j holds `holds[j * resourceCount + k]` of resource k. */
  readonly holds: Int32Array;
  readonly capacities: Int32Array;
  readonly predecessors: FlatArcs;
  readonly successors: FlatArcs;
  /** The least time from an activity's finish to the project's end. */
  readonly tails: Float64Array;
}

export const flatten = memoize((project: Project): FlatProject => {
  const { activities, resources } = project;
  const { length, latestFinish } = criticalPath(project);
  return {
    count: activities.length,
    resourceCount: resources.length,
    durations: Int32Array.from(activities, ({ duration }) => duration),
    horizon: sumOf(activities, ({ duration }) => duration),
    holds: Int32Array.from(activities.flatMap(({ holds }) => holds)),
    capacities: Int32Array.from(resources, ({ capacity }) => capacity),
    predecessors: flattenArcs(activities.map(({ predecessors }) => predecessors)),
    successors: flattenArcs(activities.map(({ successors }) => successors)),
    tails: Float64Array.from(latestFinish, (finish) => length - finish),
  };
});

function flattenArcs(neighbours: Adjacency): FlatArcs {
  const first = new Int32Array(neighbours.length + 1);
  for (const [node, { length }] of neighbours.entries()) first[node + 1] = first[node] + length;
  return { first, targets: Int32Array.from(neighbours.flat()) };
}
