import { clamp, sumOf } from './numbers';

export const percentAbove = (makespan: number, bound: number) => (bound === 0 ? 0 : (100 * (makespan - bound)) / bound);

/** A sum of decimals without the error of binary fractions, so that 0.1 + 0.2 is 0.3. */
export function decimalSumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  const sum = sumOf(items, value);
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(12));
}

export const meanOf = <Item>(items: readonly Item[], value: (item: Item) => number) =>
  sumOf(items, value) / items.length;

/** P(|T| ≤ √ν tan θ) for Student's T, which is a finite sum when the degrees of freedom ν are whole. */
function centralProbability(theta: number, freedom: number): number {
  const cosine = Math.cos(theta);
  const odd = freedom % 2;
  let term = odd ? cosine : 1;
  let sum = 0;
  for (let power = odd; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}

/** The 97.5% quantile of Student's t. */
export function criticalT(freedom: number): number {
  let low = 0;
  let high = Math.PI / 2;
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

export interface Estimate {
  readonly mean: number;
  /** Half the width of the 95% confidence interval. One value gives none. */
  readonly margin?: number;
}

export function estimate(values: readonly number[] | Float64Array): Estimate {
  const count = values.length;
  const mean = sumOf(values, (value) => value) / count;
  if (count < 2) return { mean };
  const variance = sumOf(values, (value) => (value - mean) ** 2) / (count - 1);
  return { mean, margin: criticalT(count - 1) * Math.sqrt(variance / count) };
}

/** The p-value of the exact two-sided sign test. Ties are left out. */
export function signTest(wins: number, losses: number): number {
  const count = wins + losses;
  // In logarithms, because 2^-count underflows from about a thousand instances.
  let logTerm = -count * Math.LN2;
  let tail = 0;
  for (let k = 0; k <= Math.min(wins, losses); k++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((count - k) / (k + 1));
  }
  return Math.min(1, 2 * tail);
}

/** Holm's adjustment of p-values for testing them all at once. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  for (const [rank, [index, p]] of [...pValues.entries()].sort((a, b) => a[1] - b[1]).entries()) {
    floor = Math.max(floor, Math.min(1, p * (pValues.length - rank)));
    adjusted[index] = floor;
  }
  return adjusted;
}

/** Φ(z), the standard normal distribution function, to about 15 decimals. */
export function normalProbability(z: number): number {
  if (Math.abs(z) > 8) return z > 0 ? 1 : 0;
  // Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + …)
  let sum = 0;
  for (let term = z, power = 3; Math.abs(term) > Number.EPSILON * Math.abs(sum); power += 2) {
    sum += term;
    term *= (z * z) / power;
  }
  return clamp(0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI), 0, 1);
}
