import { formatNumber } from '@core/text';
import { ticks } from 'd3';

/**
 * About `count` values that are round in the file's unit, of which `perUnit` ticks make one. Like `low` and `high`,
 * they are in ticks.
 */
export function roundValues(low: number, high: number, count: number, perUnit = 1): number[] {
  const all = ticks(low / perUnit, high / perUnit, count).map((value) => Number((value * perUnit).toPrecision(12)));
  const whole = all.filter(Number.isInteger);
  // A short axis in thirds has no round value on a whole tick.
  return perUnit > 1 && whole.length < 2 ? all : whole;
}

/** Halves, thirds and quarters can be counted by eye. Finer ticks cannot. */
const MAX_COUNTED_PARTS = 4;

/** The ticks between the lines of a grid: one, or a unit's. Undefined if even a unit is smaller than `minSize`. */
export function gridStep(tickSize: number, minSize: number, perUnit = 1): number | undefined {
  if (perUnit <= MAX_COUNTED_PARTS && tickSize >= minSize) return 1;
  return tickSize * perUnit >= minSize ? perUnit : undefined;
}

/** Stands for the longest label up to `count` ticks, to measure it. */
export const longestLabel = (count: number, perUnit = 1) =>
  formatNumber(Math.round(count / perUnit)) + (perUnit === 1 ? '' : 10 % perUnit === 0 ? '.5' : '.25');
