import { range } from '../../numbers';

/** The level of every test. */
export const SIGNIFICANCE = 0.05;

/** Values this close are equal. Means and percentages that are equal on paper differ in their last binary digits. */
export const NOISE = 1e-9;

export interface Ranking {
  /** 1 for the least value. Equal values share the mean of their ranks. */
  readonly ranks: readonly number[];
  /** The sum of t³ − t over the groups of t equal values, by which ties lower a test's variance. */
  readonly tieTerm: number;
}

export function rank(values: readonly number[]): Ranking {
  const order = range(values.length).sort((a, b) => values[a] - values[b]);
  const ranks = new Array<number>(values.length);
  let tieTerm = 0;
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end]] - values[order[first]] <= NOISE) end++;
    for (let place = first; place < end; place++) ranks[order[place]] = (first + 1 + end) / 2;
    tieTerm += (end - first) ** 3 - (end - first);
  }
  return { ranks, tieTerm };
}

/** A figure of each method on each instance, such as its mean makespan: a row for each method. Lower is better. */
export type Scores = readonly (readonly number[])[];

/** Keeps the instances on which every method has a figure, since the tests compare methods instance by instance. */
export function sharedInstances(scores: readonly (readonly (number | undefined)[])[]): Scores {
  const shared = range(scores[0]?.length ?? 0).filter((at) => scores.every((row) => Number.isFinite(row[at])));
  return scores.map((row) => shared.map((at) => row[at] as number));
}
