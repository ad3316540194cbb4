import { normalProbability } from '../../statistics';

/** P(|Z| > z) for a standard normal Z. It keeps its digits far out in the tail, where 1 − Φ(z) is rounded to 0. */
export function normalTails(z: number): number {
  const x = Math.abs(z);
  if (x < 3) return 2 * normalProbability(-x);
  // Laplace's continued fraction: 1 − Φ(x) = φ(x) / (x + 1/(x + 2/(x + 3/(x + …)))).
  let fraction = x;
  for (let depth = 80; depth > 0; depth--) fraction = x + depth / fraction;
  return (Math.sqrt(2 / Math.PI) * Math.exp((-x * x) / 2)) / fraction;
}

/** P(χ² > x), which is a finite sum when the degrees of freedom are whole. */
export function chiSquareTail(x: number, freedom: number): number {
  if (x <= 0) return 1;
  const odd = freedom % 2;
  let tail = odd ? normalTails(Math.sqrt(x)) : 0;
  let logTerm = -x / 2 + (odd ? Math.log((2 * x) / Math.PI) / 2 : 0);
  for (let degrees = 2 + odd; degrees <= freedom; degrees += 2) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(x / degrees);
  }
  return Math.min(1, tail);
}

/** The probability that `count` standard normal values lie within `width` of each other. */
function rangeProbability(width: number, count: number): number {
  const step = 0.125;
  let sum = 0;
  for (let z = -8; z <= 8; z += step) {
    sum += Math.exp((-z * z) / 2) * (normalProbability(z) - normalProbability(z - width)) ** (count - 1);
  }
  return (count * sum * step) / Math.sqrt(2 * Math.PI);
}

/** The studentized range of `count` groups, at infinite degrees of freedom, that is exceeded with probability `alpha`. */
export function criticalRange(count: number, alpha: number): number {
  let [low, high] = [0, 16];
  while (high - low > 1e-11) {
    const middle = (low + high) / 2;
    if (rangeProbability(middle, count) < 1 - alpha) low = middle;
    else high = middle;
  }
  return low;
}
