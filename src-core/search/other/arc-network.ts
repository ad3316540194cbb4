import { range, sumOf } from '../../numbers';
import { type CriticalPath, criticalPath } from '../../project/critical-path';
import { topologicalSort } from '../../project/graph';
import type { Project, Starts } from '../../project/model';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

export interface CandidateArc extends Arc {
  /** EF of `from`. */
  readonly finish: number;
  /** LS of `to`. */
  readonly latestStart: number;
  /** By how much the arc lengthens the critical path. */
  readonly delay: number;
}

export interface Overload {
  readonly time: number;
  readonly resource: number;
  readonly used: number;
  /** The activities that hold the resource then. */
  readonly members: readonly number[];
}

/** A project with arcs added, and its times when resources are ignored. */
export interface ArcNetwork {
  readonly project: Project;
  readonly added: readonly Arc[];
  readonly times: CriticalPath;
}

export const MAX_CANDIDATES = 5;

export const bareNetwork = (project: Project): ArcNetwork => ({ project, added: [], times: criticalPath(project) });

/** `arcs` must be new, and close no cycle. */
export function withArcs(network: ArcNetwork, arcs: readonly Arc[]): ArcNetwork {
  const activities = [...network.project.activities];
  for (const { from, to } of arcs) {
    activities[from] = { ...activities[from], successors: [...activities[from].successors, to] };
    activities[to] = { ...activities[to], predecessors: [...activities[to].predecessors, from] };
  }
  const topologicalOrder = topologicalSort(activities.map(({ predecessors }) => predecessors));
  const project = { ...network.project, activities, topologicalOrder };
  return { project, added: [...network.added, ...arcs], times: criticalPath(project) };
}

/** The earliest overload. Of several at one time, the largest relative to its capacity. */
export function firstOverload({ activities, resources }: Project, starts: Starts): Overload | undefined {
  const finish = (j: number) => starts[j] + activities[j].duration;
  const byStart = range(activities.length).sort((a, b) => starts[a] - starts[b]);
  const byFinish = byStart.toSorted((a, b) => finish(a) - finish(b));
  const used = resources.map(() => 0);
  const add = (j: number, sign: number) => {
    for (let k = 0; k < used.length; k++) used[k] += sign * activities[j].holds[k];
  };
  const load = (k: number) => used[k] / (resources[k].capacity || 1);
  for (let started = 0, finished = 0; started < byStart.length; ) {
    const time = starts[byStart[started]];
    while (started < byStart.length && starts[byStart[started]] === time) add(byStart[started++], 1);
    while (finished < byFinish.length && finish(byFinish[finished]) <= time) add(byFinish[finished++], -1);
    const resource = used.reduce((worst, _, k) => (load(k) > load(worst) ? k : worst), 0);
    if (used.length === 0 || load(resource) <= 1) continue;
    const members = range(starts.length).filter(
      (j) => starts[j] <= time && time < finish(j) && activities[j].holds[resource] > 0,
    );
    return { time, resource, used: sumOf(members, (j) => activities[j].holds[resource]), members };
  }
  return undefined;
}

/**
 * The arcs between `members` that delay the project least, and of those that do not delay it, the ones that leave most
 * slack. The members overlap, so none precedes another, and no arc closes a cycle.
 */
export function candidateArcs(times: CriticalPath, members: readonly number[], banned?: Arc): CandidateArc[] {
  const { earliestFinish, latestStart } = times;
  // Take two extra, since an activity paired with itself and the banned arc are filtered out below.
  const leaders = (key: (j: number) => number) =>
    members.toSorted((a, b) => key(a) - key(b)).slice(0, MAX_CANDIDATES + 2);
  const heads = leaders((j) => -latestStart[j]);
  return leaders((i) => earliestFinish[i])
    .flatMap((from) =>
      heads
        .filter((to) => to !== from && !(from === banned?.from && to === banned.to))
        .map((to) => ({
          from,
          to,
          finish: earliestFinish[from],
          latestStart: latestStart[to],
          delay: Math.max(0, earliestFinish[from] - latestStart[to]),
        })),
    )
    .sort((a, b) => a.finish - a.latestStart - (b.finish - b.latestStart))
    .slice(0, MAX_CANDIDATES);
}
