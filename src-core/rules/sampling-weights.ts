import type { Rule } from './rule';
import { DEFAULT_ALPHA, DEFAULT_EPSILON, type Sampling } from './sampling';

/** Beyond this a value counts as infinite, so that no difference of two values overflows. */
const HUGE = 1e300;

/**
 * Turns the first `count` priority values into weights, in place, and returns their sum, which is at least 1.
 * Weights are relative to the best activity's, so that no power overflows.
 */
export function weigh(sampling: Sampling, takes: Rule['takes'], values: Float64Array, count: number): number {
  const { scheme, alpha = DEFAULT_ALPHA } = sampling;
  const byRegret = scheme === 'rbrs' || scheme === 'mrbrs';
  if (count === 1 || scheme === 'rs' || (byRegret && alpha === 0)) return weighEqually(values, count);

  const sign = takes === 'max' ? 1 : -1;
  let low = Infinity;
  let high = -Infinity;
  for (let place = 0; place < count; place++) {
    const value = values[place];
    if (sign * value > HUGE) return weighInfinitelyGood(sign, values, count);
    if (!(sign * value >= -HUGE)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return weighEqually(values, count);

  const worst = takes === 'max' ? low : high;
  const spread = high - low;
  // The weight is the regret plus `floor`, except in BRS with a min rule, which inverts the value.
  let floor = low > 0 ? low : 1;
  if (scheme === 'rbrs') floor = sampling.epsilon ?? DEFAULT_EPSILON;
  if (scheme === 'mrbrs') floor = smallestRegret(sign, worst, spread, values, count) / 10;
  const inverse = scheme === 'brs' && takes === 'min';
  const power = byRegret ? alpha : 1;

  let sum = 0;
  // The usual case has a loop of its own, since sampling spends most of its time here.
  if (power === 1 && !inverse && spread > 0) {
    for (let place = 0; place < count; place++) {
      const regret = sign * (values[place] - worst);
      const weight = regret >= 0 ? (regret + floor) / (spread + floor) : 0;
      values[place] = weight;
      sum += weight;
    }
    return sum;
  }
  for (let place = 0; place < count; place++) {
    const regret = sign * (values[place] - worst);
    let weight = 0;
    if (regret >= 0) {
      if (spread === 0) weight = 1;
      else weight = inverse ? floor / (values[place] - low + floor) : (regret + floor) / (spread + floor);
      if (power !== 1) weight **= power;
    }
    values[place] = weight;
    sum += weight;
  }
  return sum;
}

function weighEqually(values: Float64Array, count: number): number {
  for (let place = 0; place < count; place++) values[place] = 1;
  return count;
}

function weighInfinitelyGood(sign: number, values: Float64Array, count: number): number {
  let sum = 0;
  for (let place = 0; place < count; place++) {
    values[place] = sign * values[place] > HUGE ? 1 : 0;
    sum += values[place];
  }
  return sum;
}

function smallestRegret(sign: number, worst: number, spread: number, values: Float64Array, count: number): number {
  let smallest = spread;
  for (let place = 0; place < count; place++) {
    const regret = sign * (values[place] - worst);
    if (regret > 0 && regret < smallest) smallest = regret;
  }
  return smallest;
}

/**
 * Roulette wheel selection: the index that `ticket`, a number below the sum of the weights, falls on. An index of
 * weight 0 is never chosen.
 */
export function rouletteIndex(weights: ArrayLike<number>, count: number, ticket: number): number {
  let left = ticket;
  let last = 0;
  for (let place = 0; place < count; place++) {
    if (weights[place] === 0) continue;
    last = place;
    left -= weights[place];
    if (left < 0) break;
  }
  return last;
}

export function probabilitiesOf(sampling: Sampling, takes: Rule['takes'], values: readonly number[]): number[] {
  const weights = Float64Array.from(values);
  const sum = weigh(sampling, takes, weights, weights.length);
  return Array.from(weights, (weight) => weight / sum);
}
