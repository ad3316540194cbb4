// Programs in plain JavaScript can pass anything, so every argument is checked where it enters the library.
import { InputError } from '../input-error';
import { quote, showValue } from '../text';

/** What a value must be, as a test and as the end of a sentence. */
export type Demand = readonly [isMet: (value: unknown) => boolean, wanted: string];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Promise);

/** Text such as "1000" counts as its number, because programs pass on their own command line. */
export const numberIn = (value: unknown) =>
  typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : Number.NaN;

export const TEXT: Demand = [(value) => typeof value === 'string', 'text'];
export const OBJECT: Demand = [isObject, 'an object'];
export const ARRAY: Demand = [Array.isArray, 'an array'];
export const FUNCTION: Demand = [(value) => value === null || typeof value === 'function', 'a function'];
export const SEED: Demand = [(value) => value === null || Number.isFinite(numberIn(value)), 'a number'];

/** `what` starts the message, as in "The option seed". */
export function check(what: string, value: unknown, [isMet, wanted]: Demand): void {
  if (!isMet(value)) throw new InputError(`${what} must be ${wanted}, not ${showValue(value)}.`);
}

export function checkIfGiven(what: string, value: unknown, demand: Demand): void {
  if (value !== undefined) check(what, value, demand);
}

const stem = (key: string) => key.toLowerCase().replace(/[_-]|s$/g, '');

/**
 * Checks each option that is given. Programs may pass an object that also holds settings of their own, so another key
 * is refused only if it is a slip for an option that is missing, as `schedule` is for `schedules`.
 */
export function checkOptions(options: unknown, demands: Readonly<Record<string, Demand>>): void {
  if (options === undefined) return;
  check('The options', options, OBJECT);
  const given = options as Record<string, unknown>;
  for (const [name, demand] of Object.entries(demands)) {
    checkIfGiven(`The option ${name}`, given[name], demand);
    const slip = !(name in given) && Object.keys(given).find((key) => stem(key) === stem(name));
    if (slip) throw new InputError(`There is no option ${quote(slip)}. Did you mean ${name}?`);
  }
}
