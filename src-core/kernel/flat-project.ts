import { memoize } from '../memo';
import { maxOf, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Adjacency } from '../project/graph';
import { distanceBetween, featuresOf } from '../project/links';
import type { Project } from '../project/model';

/** The neighbours of activity j are `targets[first[j]]` up to `targets[first[j + 1]]`. */
export interface FlatArcs {
  readonly first: Int32Array;
  readonly targets: Int32Array;
  /** For each arc, the least time from the predecessor's finish to the successor's start. 0 for a plain link. */
  readonly gaps: Int32Array;
}

/** A project in typed arrays, for loops that run millions of times. */
export interface FlatProject {
  readonly count: number;
  readonly resourceCount: number;
  readonly durations: Int32Array;
  /** Whether there are lags or release times. Without them, the decoders read neither `gaps` nor `releases`. */
  readonly linked: boolean;
  readonly releases: Int32Array;
  /** No scheme makes a longer schedule: the last release time, then each activity and its longest gap in turn. */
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
  const { lags, releaseTimes } = featuresOf(project);
  const gap = (i: number, j: number) => distanceBetween(project, i, j) - activities[i].duration;
  const releases = Int32Array.from(activities, ({ release = 0 }) => release);
  const longestGap = (i: number) => (lags ? maxOf(activities[i].successors, (j) => gap(i, j), 0) : 0);
  return {
    linked: lags || releaseTimes,
    releases,
    count: activities.length,
    resourceCount: resources.length,
    durations: Int32Array.from(activities, ({ duration }) => duration),
    horizon: maxOf(releases, Number, 0) + sumOf(activities.keys(), (i) => activities[i].duration + longestGap(i)),
    holds: Int32Array.from(activities.flatMap(({ holds }) => holds)),
    capacities: Int32Array.from(resources, ({ capacity }) => capacity),
    predecessors: flattenArcs(
      activities.map(({ predecessors }) => predecessors),
      lags ? (j, i) => gap(i, j) : undefined,
    ),
    successors: flattenArcs(
      activities.map(({ successors }) => successors),
      lags ? gap : undefined,
    ),
    tails: Float64Array.from(latestFinish, (finish) => length - finish),
  };
});

function flattenArcs(neighbours: Adjacency, gapOf?: (node: number, neighbour: number) => number): FlatArcs {
  const first = new Int32Array(neighbours.length + 1);
  for (const [node, { length }] of neighbours.entries()) first[node + 1] = first[node] + length;
  const targets = Int32Array.from(neighbours.flat());
  const gaps = new Int32Array(targets.length);
  if (gapOf) gaps.set(neighbours.flatMap((others, node) => others.map((other) => gapOf(node, other))));
  return { first, targets, gaps };
}
