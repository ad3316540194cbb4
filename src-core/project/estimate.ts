import { LIMITS } from '../limits';
import { formatNumber } from '../text';
import type { Amount, Draft, DraftActivity, DraftEstimate } from './draft';
import type { Estimate } from './model';
import { exactly } from './ticks';

export const ESTIMATE_POINTS = ['optimistic', 'likely', 'pessimistic'] as const;
export type EstimatePoint = (typeof ESTIMATE_POINTS)[number];

export const POINT_NAMES = { optimistic: 'optimistic', likely: 'most likely', pessimistic: 'pessimistic' } as const;
export const POINT_SYMBOLS = { optimistic: 'a', likely: 'm', pessimistic: 'b' } as const;

/** The mean duration by PERT's formula. */
export const meanOf = ({ optimistic, likely, pessimistic }: Estimate) => (optimistic + 4 * likely + pessimistic) / 6;

export function mapEstimate<Time>({ optimistic, likely, pessimistic }: DraftEstimate, change: (time: Amount) => Time) {
  return { optimistic: change(optimistic), likely: change(likely), pessimistic: change(pessimistic) };
}

/** Why the three times are no estimate, as the end of a sentence about them. */
export function findEstimateFault({ optimistic, likely, pessimistic }: Estimate): string | undefined {
  const times = `are ${optimistic}, ${likely} and ${pessimistic}`;
  if (!(optimistic <= likely && likely <= pessimistic))
    return `${times}, but must be in the order optimistic ≤ most likely ≤ pessimistic`;
  if (optimistic < 0) return `${times}, but cannot be negative`;
  return pessimistic > LIMITS.duration ? `${times}; the limit is ${formatNumber(LIMITS.duration)}` : undefined;
}

export const isComplete = (estimate?: DraftEstimate): estimate is Estimate =>
  ESTIMATE_POINTS.every((point) => Number.isFinite(estimate?.[point]));

/** The mean as a duration, once all three times are numbers. */
export const meanDuration = (estimate?: DraftEstimate) =>
  isComplete(estimate) ? exactly(meanOf(estimate)) : undefined;

/** A duration that is empty, or is the mean, changes with the estimate. Any other was chosen, and stays. */
export const followsEstimate = ({ duration, estimate }: DraftActivity) =>
  duration === '' || duration === meanDuration(estimate);

/** Three empty times are no estimate. */
export function withEstimate(activity: DraftActivity, estimate: DraftEstimate | undefined): DraftActivity {
  const { estimate: _, ...rest } = activity;
  if (!estimate || ESTIMATE_POINTS.every((point) => estimate[point] === '')) return rest;
  const mean = followsEstimate(activity) ? meanDuration(estimate) : undefined;
  return { ...rest, duration: mean ?? activity.duration, estimate };
}

/** Returns the same draft if `change` returns every activity as it was, so that no empty undo step is made. */
function mapActivities(draft: Draft, change: (activity: DraftActivity) => DraftActivity): Draft {
  const activities = draft.activities.map(change);
  return activities.every((activity, row) => activity === draft.activities[row]) ? draft : { ...draft, activities };
}

/** In percent of the duration: "−10% to +50%" is 10 below and 50 above. */
export interface Spread {
  readonly below: number;
  readonly above: number;
}

export const DEFAULT_SPREAD: Spread = { below: 10, above: 50 };
export const MAX_SPREAD: Spread = { below: 100, above: 1000 };

/** The estimate whose most likely time is `duration`. Its ends are rounded to four places. */
export function spreadAround(duration: number, { below, above }: Spread): Estimate {
  const times = (percent: number) => Number(((duration * percent) / 100).toFixed(4));
  return {
    optimistic: below > 0 ? Math.min(duration, times(100 - below)) : duration,
    likely: duration,
    pessimistic: above > 0 ? Math.max(duration, Math.min(LIMITS.duration, times(100 + above))) : duration,
  };
}

/** Milestones take no time for certain, and a faulty duration has nothing to spread around. */
export const takesSpread = (activity: DraftActivity): activity is DraftActivity & { duration: number } =>
  typeof activity.duration === 'number' && activity.duration > 0;

/** Gives every activity an estimate around its duration. No duration changes, so a second spread does not compound. */
export function withSpread(draft: Draft, spread: Spread, { keepEstimates = false } = {}): Draft {
  return mapActivities(draft, (activity) => {
    if (!takesSpread(activity) || (keepEstimates && activity.estimate)) return activity;
    const estimate = spreadAround(activity.duration, spread);
    const isSame = ESTIMATE_POINTS.every((point) => activity.estimate?.[point] === estimate[point]);
    return isSame ? activity : { ...activity, estimate };
  });
}

export const withoutEstimates = (draft: Draft) =>
  mapActivities(draft, (activity) => (activity.estimate ? withEstimate(activity, undefined) : activity));

export const withMeanDurations = (draft: Draft) =>
  mapActivities(draft, (activity) => {
    const duration = meanDuration(activity.estimate) ?? activity.duration;
    return duration === activity.duration ? activity : { ...activity, duration };
  });
