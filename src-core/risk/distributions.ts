import { InputError } from '../input-error';
import { meanOf } from '../project/estimate';
import type { Activity, Project } from '../project/model';
import { quote } from '../text';

export const DISTRIBUTIONS = ['pert', 'triangular', 'u1', 'u2', 'exp', 'b1', 'b2'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** Each distribution in a few words. d is the activity's duration. */
export const DISTRIBUTION_TITLES: Record<Distribution, string> = {
  pert: 'PERT beta, from the three-point estimates',
  triangular: 'triangular, from the three-point estimates',
  u1: 'uniform on d ± √d',
  u2: 'uniform on 0 to 2d',
  exp: 'exponential with mean d',
  b1: 'beta on d/2 to 2d with variance d/3',
  b2: 'beta on d/2 to 2d with variance d²/3',
};

export const usesEstimates = (distribution: Distribution) => distribution === 'pert' || distribution === 'triangular';

export const hasEstimates = ({ activities }: Project) => activities.some(({ estimate }) => estimate);

export const defaultDistribution = (project: Project): Distribution => (hasEstimates(project) ? 'pert' : 'b1');

/** Ignores letter case. */
export function findDistribution(name: string): Distribution {
  const found = DISTRIBUTIONS.find((distribution) => distribution === name.trim().toLowerCase());
  if (found) return found;
  throw new InputError(`There is no distribution ${quote(name)}. The distributions are ${DISTRIBUTIONS.join(', ')}.`);
}

/** One activity's duration in the file's unit: `low` plus `width` times a standard variate of this shape. */
export type RandomDuration = {
  readonly mean: number;
  readonly variance: number;
  readonly low: number;
  readonly width: number;
} & (
  | { readonly shape: 'fixed' | 'uniform' | 'exponential' }
  | { readonly shape: 'triangular'; readonly mode: number }
  | { readonly shape: 'beta'; readonly alpha: number; readonly beta: number }
);

/** Up to this mean, no distribution on d/2 to 2d but one on its two ends has the variance d/3. */
export const B1_LIMIT = 2 / 3;

const fixed = (mean: number): RandomDuration => ({ shape: 'fixed', mean, variance: 0, low: mean, width: 0 });

function uniform(mean: number, reach: number): RandomDuration {
  return { shape: 'uniform', mean, variance: reach ** 2 / 3, low: mean - reach, width: 2 * reach };
}

/** On d/2 to 2d. The mean d lies a third of the way along, so β = 2α. */
function skewedBeta(mean: number, alpha: number): RandomDuration {
  const variance = mean ** 2 / (6 * alpha + 2);
  return { shape: 'beta', mean, variance, low: mean / 2, width: 1.5 * mean, alpha, beta: 2 * alpha };
}

function aroundMean(distribution: Distribution, d: number): RandomDuration {
  if (d === 0) return fixed(0);
  if (distribution === 'u1') return uniform(d, Math.min(d, Math.sqrt(d)));
  if (distribution === 'u2') return uniform(d, d);
  if (distribution === 'exp') return { shape: 'exponential', mean: d, variance: d * d, low: 0, width: d };
  return skewedBeta(d, distribution === 'b1' && d > B1_LIMIT ? d / 2 - 1 / 3 : 1 / 6);
}

function fromEstimate(distribution: Distribution, { estimate }: Activity, duration: number): RandomDuration {
  if (!estimate) return fixed(duration);
  const { optimistic: low, likely, pessimistic: high } = estimate;
  const width = high - low;
  if (width === 0) return fixed(low);
  const mode = (likely - low) / width;
  if (distribution === 'triangular') {
    const variance = (width ** 2 * (1 - mode + mode ** 2)) / 18;
    return { shape: 'triangular', mean: (low + likely + high) / 3, variance, low, width, mode };
  }
  const mean = meanOf(estimate);
  const variance = ((mean - low) * (high - mean)) / 7;
  return { shape: 'beta', mean, variance, low, width, alpha: 1 + 4 * mode, beta: 5 - 4 * mode };
}

export function randomDurations(project: Project, distribution: Distribution): RandomDuration[] {
  if (usesEstimates(distribution) && !hasEstimates(project)) {
    throw new InputError(
      `The distribution ${distribution} needs three-point estimates, and no activity of this project has any. ` +
        'Give optimistic, most likely and pessimistic durations, or choose u1, u2, exp, b1 or b2.',
    );
  }
  return project.activities.map((activity) => {
    const duration = activity.duration / (project.ticks?.time ?? 1);
    return usesEstimates(distribution)
      ? fromEstimate(distribution, activity, duration)
      : aroundMean(distribution, duration);
  });
}
