import { memoize } from '../memo';
import type { Project } from './model';
import { reachability } from './reachability';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** The arcs that a longer path implies, sorted by `from` and `to`. Removing them all changes no schedule. */
export const redundantArcs = memoize((project: Project): readonly Arc[] => {
  const { precedes } = reachability(project);
  const rank = new Int32Array(project.activities.length);
  project.topologicalOrder.forEach((activity, place) => {
    rank[activity] = place;
  });
  return project.activities.flatMap(({ successors }, from) => {
    // An arc is redundant if a needed successor that is earlier in topological order already leads to its end.
    const needed: number[] = [];
    const implied: number[] = [];
    for (const to of successors.toSorted((a, b) => rank[a] - rank[b])) {
      (needed.some((via) => precedes(via, to)) ? implied : needed).push(to);
    }
    return implied.sort((a, b) => a - b).map((to) => ({ from, to }));
  });
});
