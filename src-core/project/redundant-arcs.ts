import { memoize } from '../memo';
import type { Project } from './model';
import { reachability } from './reachability';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** The arcs that a longer path implies, ordered by their ends. All of them can go at once without changing a schedule. */
export const redundantArcs = memoize((project: Project): readonly Arc[] => {
  const { precedes } = reachability(project);
  const rank = new Int32Array(project.activities.length);
  project.topologicalOrder.forEach((activity, place) => {
    rank[activity] = place;
  });
  return project.activities.flatMap(({ successors }, from) => {
    // In topological order, a successor can be reached only through those before it, and the needed ones suffice.
    const needed: number[] = [];
    const implied: number[] = [];
    for (const to of successors.toSorted((a, b) => rank[a] - rank[b])) {
      (needed.some((via) => precedes(via, to)) ? implied : needed).push(to);
    }
    return implied.sort((a, b) => a - b).map((to) => ({ from, to }));
  });
});
