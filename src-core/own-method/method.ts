import { InputError, inFile } from '../input-error';
import { makespanOf } from '../schedule/schedule';
import { LINK_FEATURES, type Method } from '../search/method';
import type { Search } from '../search/search';
import { listWords, showValue } from '../text';
import { declaredParameters, valuesForUser } from './declared-parameters';
import { failureOf } from './failure';
import { isArray, ListCheck } from './list-check';
import { checkedStarts } from './starts-check';
import { toolkitFor } from './toolkit';
import type { MethodFunction } from './types';

export interface OwnMethodOptions {
  /** Where the module was loaded from, as stack traces spell it. With it, a failure names the line. */
  readonly url?: string;
  /** Where the module ends, if other code follows it at `url`. */
  readonly lastLine?: number;
  /** Calls `run`, and may cut it short. Only the host can end a loop that never calls the toolkit. */
  readonly supervise?: (run: () => unknown, search: Search) => unknown;
  /** Called once if the method keeps catching the error that ends it, and so may never return. */
  readonly onIgnoredEnd?: () => void;
}

/** Thrown through a user's method to end it. */
class EndOfSearch extends Error {
  constructor() {
    super('The search is over. Let this error pass: it ends the method, and the best schedule is kept.');
  }
}

const IGNORED_ENDS = 10_000;

const NOT_ASYNC = 'A method cannot be async. Remove the word async, and await what it needs at the top of the module.';

/**
 * Makes a method, for `solve` and `openSearch`, of a loaded module or of a bare function. Throws an InputError that
 * starts with `name` if it is neither. So does the run, for whatever goes wrong in the user's code.
 */
export function ownMethod(
  module: unknown,
  name: string,
  { url, lastLine, supervise, onIgnoredEnd }: OwnMethodOptions = {},
): Method {
  const exported: Record<string, unknown> = typeof module === 'function' ? { default: module } : Object(module);
  const method = inFile(name, () => functionOf(exported));
  const parameters = inFile(name, () => declaredParameters(exported.parameters));
  return {
    id: name,
    title: name,
    variant: { scheme: 'serial', rule: 'LFT', representation: '' },
    kind: {
      prefix: 'own',
      title: name,
      family: 'other',
      about: 'A method of your own.',
      supports: LINK_FEATURES,
      parameters: () => parameters,
      *run(search, _, values) {
        let ends = 0;
        const toolkit = toolkitFor(search, valuesForUser(parameters, values), () => {
          if (++ends === IGNORED_ENDS) onIgnoredEnd?.();
          throw new EndOfSearch();
        });
        const run = () => method(toolkit);
        try {
          takeResult(search, supervise ? supervise(run, search) : run());
        } catch (error) {
          if (!(error instanceof EndOfSearch)) throw failureOf(name, error, url, lastLine);
        }
        yield;
      },
    },
  };
}

function functionOf(exported: Record<string, unknown>): MethodFunction {
  const method = exported.default;
  if (method === undefined) {
    const others = Object.keys(exported).filter((key) => typeof exported[key] === 'function');
    const only = others.length > 0 ? `, only ${listWords(others)}` : '';
    throw new InputError(`It has no default export${only}. Write: export default function (toolkit) { … }`);
  }
  if (typeof method !== 'function')
    throw new InputError(`Its default export is ${showValue(method)}, but must be a function.`);
  const tag = Object.prototype.toString.call(method);
  if (tag.includes('Async')) throw new InputError(NOT_ASYNC);
  if (tag.includes('Generator')) throw new InputError('A method cannot be a generator. Remove the * and each yield.');
  return method as MethodFunction;
}

/** A method may return starts, alone or in an object. Anything else, such as a makespan, proves nothing and is ignored. */
function takeResult(search: Search, returned: unknown): void {
  if (returned instanceof Promise) {
    // Its failure would otherwise end the whole program.
    returned.catch(() => {});
    throw new InputError(NOT_ASYNC);
  }
  const given = isArray(returned) ? returned : (returned as { starts?: unknown } | undefined)?.starts;
  if (given !== undefined) {
    const starts = returnedStarts(search, given);
    const makespan = makespanOf(search.project, starts);
    if (makespan < search.makespan && search.passesLeft > 0) search.record(starts, makespan);
    else search.keep(starts, makespan);
  }
  if (search.makespan === Infinity)
    throw new InputError('It made no schedule. Call serial, parallel or submit, or return the start times.');
}

function returnedStarts({ project }: Search, given: unknown): number[] {
  try {
    return checkedStarts(project, given, 'The schedule that it returned');
  } catch (error) {
    if (project.activities.length < 2 || !new ListCheck(project).accepts(given)) throw error;
    throw new InputError('It returned an activity list, not start times. Give the list to serial, and return nothing.');
  }
}
