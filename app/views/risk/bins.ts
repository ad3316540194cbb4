import { countAtMost, range } from '@core/numbers';
import { TOLERANCE } from '@core/risk/network';
import { tickStep } from 'd3';

/** The makespans from `from` up to, but without, `to`. */
export interface Bin {
  readonly from: number;
  readonly to: number;
  /** Its first makespan's place in the sorted sample. */
  readonly first: number;
  readonly count: number;
}

/** About `count` bins that cover `low` to `high`. Their width is round in the file's unit, which has `unit` ticks. */
export function binsOf(sorted: ArrayLike<number>, [low, high]: readonly number[], count: number, unit: number): Bin[] {
  const width = tickStep(low / unit, high / unit, count) * unit;
  const [first, last] = [low, high].map((time) => Math.floor((time + TOLERANCE) / width));
  const below = (time: number) => countAtMost(sorted, time - TOLERANCE);
  return range(last - first + 1).map((place) => {
    const [from, to] = [(first + place) * width, (first + place + 1) * width];
    return { from, to, first: below(from), count: below(to) - below(from) };
  });
}

export const binAt = (bins: readonly Bin[], time: number) =>
  bins.find(({ from, to }) => time + TOLERANCE > from && time + TOLERANCE <= to);
