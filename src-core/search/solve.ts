import { InputError } from '../input-error';
import { criticalPath } from '../project/critical-path';
import type { Project, Starts } from '../project/model';
import { DEFAULT_SEED } from '../rules/pass';
import type { Iterations, Method, ParameterValues } from './method';
import { checkParameters } from './parameters';
import { findMethod } from './registry';
import { type Budget, Search, type SearchOptions } from './search';
import { refusalOf } from './support';

export const DEFAULT_METHOD = 'serial:LFT';
export const DEFAULT_BUDGET: Budget = { schedules: 1000 };

export interface SolveOptions extends Partial<SearchOptions> {
  /** The method's parameters, by key. */
  readonly parameters?: ParameterValues;
  /** Asked between iterations of `solve`. Once it is true, the best schedule so far is the result. */
  readonly stopped?: () => boolean;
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

/** A search that advances only when the caller takes the next of its `iterations`. */
export interface OpenSearch {
  readonly search: Search;
  readonly iterations: Iterations;
  /** The result so far. */
  solution(): Solution;
}

const methodFrom = (method: string | Method) => (typeof method === 'string' ? findMethod(method) : method);

/** Throws an InputError if `method` names nothing that can run, or cannot take `parameters`. */
export function checkMethod(method: string | Method, parameters?: ParameterValues): void {
  checkParameters(methodFrom(method), parameters);
}

/** Throws an InputError as `checkMethod` does, and if the method does not support all that `project` has. */
export function openSearch(project: Project, wanted: string | Method, options: SolveOptions = {}): OpenSearch {
  const { schedules, seconds, seed = DEFAULT_SEED, justify, thread, parameters } = options;
  const method = methodFrom(wanted);
  const values = checkParameters(method, parameters);
  const refusal = refusalOf(method, project);
  if (refusal) throw new InputError(refusal);
  const budget =
    schedules === undefined && seconds === undefined
      ? (method.kind.defaultBudget ?? DEFAULT_BUDGET)
      : { schedules, seconds };
  const search = new Search(project, { ...budget, seed, justify, thread });
  return {
    search,
    iterations: method.kind.run(search, method.variant, values),
    solution: () => ({
      method: method.id,
      starts: search.starts,
      makespan: search.makespan,
      criticalPath: criticalPath(project).length,
      lowerBound: search.lowerBound,
      optimal: search.makespan === search.lowerBound,
      schedules: search.schedules,
      seconds: search.seconds,
    }),
  };
}

/** `onIteration` is called after each iteration. Its argument gives the result so far. */
export function solve(
  project: Project,
  method: string | Method = DEFAULT_METHOD,
  options: SolveOptions = {},
  onIteration?: (solution: () => Solution) => void,
): Solution {
  const { search, iterations, solution } = openSearch(project, method, options);
  const { stopped } = options;
  if (onIteration || stopped) {
    search.checkpoint = () => {
      onIteration?.(solution);
      return search.starts.length > 0 && Boolean(stopped?.());
    };
  }
  for (const _ of iterations) if (search.checkpoint?.()) break;
  return solution();
}
