import { ownMethod } from '../own-method';
import { toolkitFor } from '../own-method/toolkit';
import type { MethodFunction, MethodModule, Toolkit } from '../own-method/types';
import type { Project } from '../project/model';
import { per } from '../project/units';
import { DEFAULT_SEED } from '../rules/pass';
import type { Method } from '../search/method';
import { Search } from '../search/search';
import * as solving from '../search/solve';
import { check, checkIfGiven, checkOptions, type Demand, FUNCTION, isObject, numberIn, OBJECT, SEED } from './checks';
import { inTicks } from './project-checks';

const BUDGET: Demand = [(value) => numberIn(value) > 0, 'a number above 0'];

const isThread = ({ index, count }: Record<string, unknown>) =>
  Number.isInteger(index) && Number.isInteger(count) && Number(index) >= 0 && Number(index) < Number(count);

const SOLVE_OPTIONS: Readonly<Record<keyof solving.SolveOptions, Demand>> = {
  schedules: BUDGET,
  seconds: BUDGET,
  seed: SEED,
  justify: [(value) => [true, false, 0, 1, null].includes(value as boolean), 'true or false'],
  parameters: OBJECT,
  stopped: FUNCTION,
  thread: [(value) => isObject(value) && isThread(value), 'an index below a count, as in { index: 0, count: 2 }'],
};

const asNumber = (value?: number) => (value === undefined ? undefined : Number(value));

function methodFrom(method: unknown): string | Method | undefined {
  if (method === undefined || typeof method === 'string') return method;
  const isOwn = (value: unknown) => typeof value === 'function' || (isObject(value) && 'default' in value);
  check('The method', method, [isOwn, 'a name such as "serial:LFT", a function, or a module with a default export']);
  const name = (typeof method === 'function' ? method : (method as MethodModule).default)?.name;
  return ownMethod(method, name && name !== 'default' ? name : 'own method');
}

/**
 * `method` is a name, or a function or module of your own. `onIteration` is called after each iteration, which for your
 * own method is each pass. Its argument gives the result so far.
 */
export function solve(
  project: Project,
  method?: string | MethodFunction | MethodModule,
  options: solving.SolveOptions = {},
  onIteration?: (solution: () => solving.Solution) => void,
): solving.Solution {
  const inner = inTicks(project);
  checkOptions(options, SOLVE_OPTIONS);
  checkIfGiven('onIteration', onIteration, FUNCTION);
  const { schedules, seconds, seed } = options;
  const settings = { ...options, schedules: asNumber(schedules), seconds: asNumber(seconds), seed: asNumber(seed) };
  const time = per(inner.ticks?.time);
  const convert = (solution: solving.Solution) => ({
    ...solution,
    starts: solution.starts.map(time),
    makespan: time(solution.makespan),
    criticalPath: time(solution.criticalPath),
    lowerBound: time(solution.lowerBound),
  });
  return convert(
    solving.solve(inner, methodFrom(method), settings, onIteration && ((soFar) => onIteration(() => convert(soFar())))),
  );
}

/** The decoders, rules and operators that a method is handed, for use outside `solve`. They have no budget. */
export function createToolkit(project: Project, options: { readonly seed?: number } = {}): Toolkit {
  const inner = inTicks(project);
  checkOptions(options, { seed: SEED });
  return toolkitFor(new Search(inner, { seed: asNumber(options.seed) ?? DEFAULT_SEED }), {});
}
