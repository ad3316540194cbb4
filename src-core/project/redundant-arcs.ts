import { memoize } from '../memo';
import { maxOf } from '../numbers';
import { featuresOf, linksInto } from './links';
import type { Project } from './model';
import { reachability } from './reachability';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

/**
 * The arcs whose distance a path of other arcs implies, sorted by `from` and `to`. Removing them all allows no new schedule.
 */
export const redundantArcs = memoize((project: Project): readonly Arc[] => {
  const { precedes } = reachability(project);
  const rank = new Int32Array(project.activities.length);
  project.topologicalOrder.forEach((activity, place) => {
    rank[activity] = place;
  });
  const keepImplied = featuresOf(project).lags ? distanceFilter(project, rank) : undefined;
  return project.activities.flatMap(({ successors }, from) => {
    // Another path exists if a needed successor that is earlier in topological order already leads to its end.
    const needed: number[] = [];
    const implied: number[] = [];
    for (const to of successors.toSorted((a, b) => rank[a] - rank[b])) {
      (needed.some((via) => precedes(via, to)) ? implied : needed).push(to);
    }
    return (keepImplied?.(from, implied) ?? implied).sort((a, b) => a - b).map((to) => ({ from, to }));
  });
});

/** With lags, another path is not enough. The filter keeps the successors to which one is as long as the arc itself. */
function distanceFilter(project: Project, rank: Int32Array) {
  // Both lists are by rank in topological order.
  const leaving = project.topologicalOrder.map((): { to: number; distance: number }[] => []);
  const longestDetour = new Float64Array(rank.length);
  for (const [to, activity] of project.topologicalOrder.entries()) {
    for (const { predecessor, distance } of linksInto(project, activity))
      leaving[rank[predecessor]].push({ to, distance });
  }
  return (from: number, successors: readonly number[]): number[] => {
    if (successors.length === 0) return [];
    const [first, last] = [rank[from], maxOf(successors, (to) => rank[to])];
    const direct = new Map<number, number>();
    for (const { to, distance } of leaving[first]) direct.set(to, Math.max(distance, direct.get(to) ?? -Infinity));
    longestDetour.fill(-Infinity, first, last + 1);
    for (let via = first + 1; via < last; via++) {
      const reached = Math.max(longestDetour[via], direct.get(via) ?? -Infinity);
      if (reached === -Infinity) continue;
      for (const { to, distance } of leaving[via]) {
        if (to > last) break;
        longestDetour[to] = Math.max(longestDetour[to], reached + distance);
      }
    }
    return successors.filter((to) => longestDetour[rank[to]] >= (direct.get(rank[to]) as number));
  };
}
