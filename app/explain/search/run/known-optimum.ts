import type { Project } from '@core/project/model';
import type { Solution } from '@core/search/solve';
import { useSyncExternalStore } from 'react';
import { extendGap, type Gap, NO_GAP } from '../gap/gap';
import type { Snapshot } from './search-session';

/** What all searches together have found out about each project. It is shared by all views, and outlasts the searches. */
const known = new WeakMap<Project, { readonly solution: Solution; readonly gap: Gap }>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The shortest schedule with the highest bound. It stays the same object until one of them changes. */
export const knownSolution = (project: Project) => known.get(project)?.solution;

export const useKnownSolution = (project: Project) => useSyncExternalStore(subscribe, () => knownSolution(project));

export const useKnownGap = (project: Project) => useSyncExternalStore(subscribe, () => known.get(project)?.gap);

/** Returns a function that takes the snapshots of one search, and gives the best that is known after each. */
export function recordSearch(project: Project): (snapshot: Snapshot) => Solution {
  let counted = 0;
  return (snapshot) => {
    const found = snapshot.solution;
    if (found.makespan === Infinity) return found;
    const old = known.get(project);
    const gap = extendGap(old?.gap ?? NO_GAP, snapshot, counted);
    counted = Math.max(counted, found.schedules);
    const { makespan, lowerBound } = gap.solution;
    const shortest = old?.solution.makespan === makespan ? old.solution : found;
    const solution =
      shortest.lowerBound === lowerBound ? shortest : { ...shortest, lowerBound, optimal: makespan === lowerBound };
    // Once the gap has closed, later searches add nothing to its picture.
    if (!old?.solution.optimal) known.set(project, { solution, gap });
    for (const listener of listeners) listener();
    return solution;
  };
}
