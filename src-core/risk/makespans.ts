import { clamp, countAtMost, sumOf } from '../numbers';
import { type Estimate, estimate } from '../statistics';
import { TOLERANCE } from './network';

export const PERCENTILES = [50, 80, 90, 95] as const;
const Z_95 = 1.959964;

/** A figure from a sample, with its 95% confidence interval. */
export interface Sampled {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export interface MakespanSummary {
  /** Ascending. `percentileOf` and `chanceBy` read it. */
  readonly sorted: Float64Array;
  readonly mean: number;
  readonly standardDeviation: number;
  /** Of the mean. 0 for a single replication, which says nothing about the spread. */
  readonly standardError: number;
  readonly percentiles: Readonly<Record<(typeof PERCENTILES)[number], Sampled>>;
}

export function summariseMakespans(makespans: Float64Array): MakespanSummary {
  const count = makespans.length;
  const sorted = makespans.toSorted();
  // Counted from the least, so that equal makespans give exactly their own value and no spread.
  const mean = sorted[0] + sumOf(sorted, (makespan) => makespan - sorted[0]) / count;
  const standardDeviation = Math.sqrt(sumOf(sorted, (makespan) => (makespan - mean) ** 2) / Math.max(1, count - 1));
  const at = (percent: number) => percentileOf(sorted, percent);
  const percentiles = { 50: at(50), 80: at(80), 90: at(90), 95: at(95) };
  return { sorted, mean, standardDeviation, standardError: standardDeviation / Math.sqrt(count), percentiles };
}

/**
 * The least value that `percent` of the sample do not exceed. Its interval lies between two other values of the sample,
 * and so assumes no shape.
 */
export function percentileOf(sorted: ArrayLike<number>, percent: number): Sampled {
  const rank = (sorted.length * percent) / 100;
  const reach = Z_95 * Math.sqrt(rank * (1 - percent / 100));
  const at = (place: number) => sorted[clamp(Math.ceil(place) - 1, 0, sorted.length - 1)];
  return { value: at(rank), low: at(Math.floor(rank - reach)), high: at(rank + reach + 1) };
}

/** A share from 0 to 1 with Wilson's interval, which is sound near 0 and 1 too. */
export function shareOf(hits: number, count: number): Sampled {
  const value = hits / count;
  const weight = Z_95 ** 2 / count;
  const centre = (value + weight / 2) / (1 + weight);
  const reach = Math.sqrt(weight * value * (1 - value) + weight ** 2 / 4) / (1 + weight);
  return { value, low: clamp(centre - reach, 0, value), high: clamp(centre + reach, value, 1) };
}

/** The chance of finishing at or before `deadline`. */
export function chanceBy(sorted: ArrayLike<number>, deadline: number): Sampled {
  return shareOf(countAtMost(sorted, deadline + TOLERANCE), sorted.length);
}

/** The replication whose makespan is this percentile: 0 for the best, 50 for the median, 100 for the worst. */
export function replicationAt(makespans: Float64Array, sorted: Float64Array, percent: number): number {
  return makespans.indexOf(percentileOf(sorted, percent).value);
}

/** The mean of (makespan − the reference's) on the same durations. Below 0, the policy is the better one. */
export interface PairedDifference extends Estimate {
  /** In how many replications the policy finished earlier than the reference, and later. */
  readonly wins: number;
  readonly losses: number;
}

/** Both lists are in the order of the replications. The longer one is cut to the shorter. */
export function pairedDifference(makespans: Float64Array, reference: Float64Array): PairedDifference {
  const differences = makespans.subarray(0, reference.length).map((makespan, r) => makespan - reference[r]);
  return {
    ...estimate(differences),
    wins: sumOf(differences, (difference) => Number(difference < -TOLERANCE)),
    losses: sumOf(differences, (difference) => Number(difference > TOLERANCE)),
  };
}
