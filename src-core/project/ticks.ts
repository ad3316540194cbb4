import { LIMITS } from '../limits';
import { formatExact } from '../text';
import type { Project } from './model';

/** Forgives the last binary digits, so that a spreadsheet's 0.30000000000000004 is three tenths. */
const TOLERANCE = 4 * Number.EPSILON;

/** The least whole number that makes `value` whole when multiplied by it. Infinity if that is past the limits. */
export function denominatorOf(value: number): number {
  const size = Math.abs(value);
  // The convergents of the continued fraction are the only candidates.
  let [previous, denominator] = [0, 1];
  for (let rest = size % 1; denominator <= LIMITS.duration; rest = (1 / rest) % 1) {
    if (Math.abs(Math.round(size * denominator) / denominator - size) <= TOLERANCE * size) return denominator;
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
  }
  return Infinity;
}

/** Removes the binary error of a product, so that 3 times 0.1 is 0.3. */
export function exactly(value: number): number {
  const denominator = denominatorOf(value);
  return denominator === Infinity ? value : Math.round(value * denominator) / denominator + 0;
}

const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b));

/** The ticks per unit that hold both what `ticks` holds and `value`. */
export function refine(ticks: number, value: number): number {
  if (Number.isInteger(value)) return ticks;
  const denominator = denominatorOf(value);
  return denominator === Infinity ? Infinity : (ticks / greatestCommonDivisor(ticks, denominator)) * denominator;
}

const ROUNDED_PLACES = 4;

/** Exact where a decimal can be, and otherwise rounded to four places, as for a third. */
function inUnits(count: number, perUnit: number): number {
  if (perUnit === 1 && (Number.isInteger(count) || !Number.isFinite(count))) return count;
  let rest = Number.isInteger(count) ? perUnit / greatestCommonDivisor(perUnit, Math.abs(count)) : 0;
  for (const factor of [2, 5]) while (rest > 0 && rest % factor === 0) rest /= factor;
  return rest === 1 ? count / perUnit : Number((count / perUnit).toFixed(ROUNDED_PLACES));
}

type HasTicks = Pick<Project, 'ticks'>;

/** A time or duration of `project` in the file's unit, for output. */
export const timeInUnits = ({ ticks }: HasTicks, time: number) => inUnits(time, ticks?.time ?? 1);

/** A demand or capacity of `project` in the file's unit, for output. */
export const amountInUnits = ({ ticks }: HasTicks, amount: number) => inUnits(amount, ticks?.amount ?? 1);

/** A time in the file's unit as ticks. It is not whole if the time lies between two ticks. */
export function timeInTicks({ ticks }: HasTicks, time: number): number {
  const exact = time * (ticks?.time ?? 1);
  const nearest = Math.round(exact) + 0;
  return timeInUnits({ ticks }, nearest) === time || Math.abs(exact - nearest) <= TOLERANCE * Math.abs(exact)
    ? nearest
    : exact;
}

export const formatTime = (project: HasTicks, time: number) => formatExact(timeInUnits(project, time));

export const formatAmount = (project: HasTicks, amount: number) => formatExact(amountInUnits(project, amount));
