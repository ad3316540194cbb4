export const SAMPLING_SCHEMES = ['rs', 'brs', 'nbrs', 'rbrs', 'mrbrs'] as const;
export type SamplingScheme = (typeof SAMPLING_SCHEMES)[number];

/** How priority values become the probabilities of a draw. */
export interface Sampling {
  readonly scheme: SamplingScheme;
  /** The power of the regrets, in RBRS and MRBRS. */
  readonly alpha?: number;
  /** What RBRS adds to each regret. */
  readonly epsilon?: number;
}

export const DEFAULT_ALPHA = 1;
export const DEFAULT_EPSILON = 1;
export const MAX_ALPHA = 1000;
export const MAX_EPSILON = 1_000_000;

/** "RBRS". */
export const samplingName = (scheme: SamplingScheme) => scheme.toUpperCase();

/** "21%". Shows 0% and 100% only for a probability of exactly 0 and 1. */
export function formatProbability(probability: number): string {
  if (probability > 0 && probability < 0.005) return '<1%';
  if (probability < 1 && probability >= 0.995) return '>99%';
  return `${Math.round(100 * probability)}%`;
}
