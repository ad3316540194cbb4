import { maxOf, sumOf } from '../numbers';
import { mixSeeds } from '../random';
import { DEFAULT_SEED } from '../rules/pass';
import type { Family, Method, ParameterValues } from './method';
import type { Solution, SolveOptions } from './solve';

const SEEDED_FAMILIES: readonly Family[] = ['best', 'sampling', 'local-search', 'genetic'];

/** Whether the method's threads take different parts of its work, and so depend on each other's schedules and bounds. */
export const dividesWork = ({ kind }: Method, { opening = 'best' }: ParameterValues = {}) =>
  kind.prefix === 'best' || (kind.prefix === 'exact' && opening === 'best');

/**
 * How many threads to use. Each runs the search from its own seed or takes a part of its work, which helps only under a
 * time budget. A budget of schedules stays on one thread, where one long run gives better results and is reproducible.
 */
export function usefulThreads(
  method: Method,
  { schedules, seconds, parameters }: SolveOptions,
  available: number,
): number {
  const { family, prefix } = method.kind;
  const gains = SEEDED_FAMILIES.includes(family) || prefix === 'own' || dividesWork(method, parameters);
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
