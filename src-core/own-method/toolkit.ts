import { InputError } from '../input-error';
import { memoize } from '../memo';
import type { Project } from '../project/model';
import { inUnits } from '../project/units';
import type { Search } from '../search/search';
import { showValue } from '../text';
import { CountedDecoders } from './decoders';
import { ListCheck } from './list-check';
import { ListOperators } from './list-operators';
import { RuleLists } from './rules';
import type { Toolkit } from './types';

function frozenCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value;
  const copy = { ...value };
  for (const key in copy) copy[key] = frozenCopy(copy[key]);
  return Object.freeze(copy);
}

/** A method must not change the project that its schedules are checked against. */
const projectForUser = memoize((project: Project) => frozenCopy(inUnits(project)));

/** `end` is called in place of a pass once the search is done. Without it, passes go on for as long as they are asked for. */
export function toolkitFor(search: Search, parameters: Toolkit['parameters'], end?: () => never): Toolkit {
  const { project, random } = search;
  const { schedules = Infinity, seconds = Infinity } = search.budget;
  const check = new ListCheck(project);
  const rules = new RuleLists(search);
  const operators = new ListOperators(project, check, random);
  const decoders = new CountedDecoders(search, check, rules, end);
  // Arrow functions, so that a method can take the toolkit apart.
  return {
    get project() {
      return projectForUser(project);
    },
    parameters,
    random,
    lowerBound: search.lowerBound / (project.ticks?.time ?? 1),
    budget: { schedules, seconds },
    done: () => decoders.done,
    progress: () => search.progress,
    passes: () => search.schedules,
    serial: (given) => decoders.serial(given),
    parallel: (given) => decoders.parallel(given),
    justify: (...given: unknown[]) => {
      if (given.length > 0) throw new InputError('justify takes no argument. It works on the last schedule.');
      return decoders.justify();
    },
    submit: (starts) => decoders.submit(starts),
    lastStarts: () => decoders.lastStarts(),
    lastList: () => decoders.lastList(),
    rule: (name) => {
      const keys = rules.keysOfRule(name);
      return (j) => {
        if (typeof j === 'number' && keys[j] !== undefined) return keys[j];
        throw new InputError(`The rule ${name} takes an index from 0 to ${keys.length - 1}, not ${showValue(j)}.`);
      };
    },
    listBy: (given) => rules.listBy(given),
    randomList: (given) => rules.randomList(given),
    crossover: (mother, father, kind) => operators.crossover(mother, father, kind),
    mutate: (list, rate) => operators.mutate(list, rate),
    shift: (list) => operators.shift(list),
    isFeasibleList: (list) => check.accepts(list),
  };
}
