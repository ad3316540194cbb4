import { range, sumOf } from '../../numbers';
import { type CriticalPath, criticalPath } from '../../project/critical-path';
import { topologicalSort } from '../../project/graph';
import { featuresOf } from '../../project/links';
import type { Link, Project, Starts } from '../../project/model';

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

/** Adds each of `arcs` as a finish-to-start link. They must close no cycle. */
export function withArcs(network: ArcNetwork, arcs: readonly Arc[]): ArcNetwork {
  const activities = [...network.project.activities];
  for (const { from, to } of arcs) {
    const { duration, successors } = activities[from];
    const { links, predecessors } = activities[to];
    if (!predecessors.includes(from)) {
      activities[from] = { ...activities[from], successors: [...successors, to] };
      activities[to] = { ...activities[to], predecessors: [...predecessors, from] };
    }
    const link: Link = { predecessor: from, type: 'FS', lag: 0, distance: duration };
    if (links) activities[to] = { ...activities[to], links: [...links, link] };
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

function ancestorsOf({ activities }: Project, activity: number): Set<number> {
  const ancestors = new Set(activities[activity].predecessors);
  for (const j of ancestors) for (const i of activities[j].predecessors) ancestors.add(i);
  return ancestors;
}

/**
 * The arcs between `members` that delay the project least, and of those that do not delay it, the ones that leave most
 * slack. None closes a cycle. There is at least one, unless it is the banned one.
 */
export function candidateArcs(
  { project, times }: ArcNetwork,
  members: readonly number[],
  banned?: Arc,
): CandidateArc[] {
  const { earliestFinish, latestStart } = times;
  // Take two extra, since an activity paired with itself and the banned arc are filtered out below.
  const leaders = (activities: readonly number[]) => activities.slice(0, MAX_CANDIDATES + 2);
  const heads = members.toSorted((a, b) => latestStart[b] - latestStart[a]);
  // The members overlap, so only with lags can one precede another.
  const headsFor = (from: number) => {
    const ancestors = featuresOf(project).lags ? ancestorsOf(project, from) : undefined;
    return leaders(ancestors ? heads.filter((to) => !ancestors.has(to)) : heads);
  };
  return leaders(members.toSorted((a, b) => earliestFinish[a] - earliestFinish[b]))
    .flatMap((from) =>
      headsFor(from)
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
