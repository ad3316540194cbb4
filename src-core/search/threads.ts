import { maxOf, sumOf } from '../numbers';
import { mixSeeds } from '../random';
import { DEFAULT_SEED } from '../rules/pass';
import type { Family, Method } from './method';
import type { Budget } from './search';
import type { Solution } from './solve';

const SEEDED_FAMILIES: readonly Family[] = ['best', 'sampling', 'local-search', 'genetic'];

/**
 * How many threads to use. Each runs the search from its own seed or takes a part of its work, which helps only under a time budget. A budget of
 * schedules stays on one thread, where one long run gives better results and is reproducible.
 */
export function usefulThreads({ kind }: Method, { schedules, seconds }: Budget, available: number): number {
  const gains = SEEDED_FAMILIES.includes(kind.family) || kind.prefix === 'exact';
  return gains && seconds !== undefined && schedules === undefined ? available : 1;
}

export function threadSeed(seed: number | undefined, thread: number): number {
  return thread === 0 ? (seed ?? DEFAULT_SEED) : mixSeeds(seed ?? DEFAULT_SEED, thread);
}

export function joinSolutions(solutions: readonly Solution[]): Solution {
  const shortest = solutions.reduce((best, solution) => (solution.makespan < best.makespan ? solution : best));
  const lowerBound = maxOf(solutions, (solution) => solution.lowerBound);
  return {
    ...shortest,
    lowerBound,
    optimal: shortest.makespan === lowerBound,
    schedules: sumOf(solutions, ({ schedules }) => schedules),
    seconds: maxOf(solutions, ({ seconds }) => seconds),
  };
}
