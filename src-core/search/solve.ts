import { criticalPath } from '../project/critical-path';
import type { Project, Starts } from '../project/model';
import { DEFAULT_SEED } from '../sgs/pass';
import { findMethod } from './registry';
import { type Budget, Search } from './search';

export const DEFAULT_METHOD = 'serial:LFT';

export interface SolveOptions extends Budget {
  readonly seed?: number;
}

export interface Solution {
  /** The method's name in its usual spelling. */
  readonly method: string;
  readonly starts: Starts;
  readonly makespan: number;
  readonly criticalPath: number;
  readonly lowerBound: number;
  /** True only when proven. */
  readonly optimal: boolean;
  readonly schedules: number;
  readonly seconds: number;
}

/** Throws an InputError if `method` names nothing that can run. */
export function checkMethod(method: string): void {
  findMethod(method);
}

/** `onIteration` sees the search after each iteration. Its `solution` gives the result so far. */
export function solve(
  project: Project,
  methodName: string = DEFAULT_METHOD,
  { schedules, seconds, seed = DEFAULT_SEED }: SolveOptions = {},
  onIteration?: (solution: () => Solution) => void,
): Solution {
  const method = findMethod(methodName);
  const budget = schedules === undefined && seconds === undefined ? method.defaultBudget : { schedules, seconds };
  const search = new Search(project, budget, seed);
  const solution = (): Solution => ({
    method: method.id,
    starts: search.starts,
    makespan: search.makespan,
    criticalPath: criticalPath(project).length,
    lowerBound: search.lowerBound,
    optimal: search.makespan === search.lowerBound,
    schedules: search.schedules,
    seconds: search.seconds,
  });
  for (const _ of method.run(search)) onIteration?.(solution);
  return solution();
}
