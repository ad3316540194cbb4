import { LIMITS } from '../limits';
import { formatNumber } from '../text';
import type { Estimate } from './model';

export const ESTIMATE_POINTS = ['optimistic', 'likely', 'pessimistic'] as const;

/** The mean duration by PERT's formula. */
export const meanOf = ({ optimistic, likely, pessimistic }: Estimate) => (optimistic + 4 * likely + pessimistic) / 6;

/** Why the three times are no estimate, as the end of a sentence about them. */
export function findEstimateFault({ optimistic, likely, pessimistic }: Estimate): string | undefined {
  const times = `are ${optimistic}, ${likely} and ${pessimistic}`;
  if (!(optimistic <= likely && likely <= pessimistic))
    return `${times}, but must be in the order optimistic ≤ most likely ≤ pessimistic`;
  if (optimistic < 0) return `${times}, but cannot be negative`;
  return pessimistic > LIMITS.duration ? `${times}; the limit is ${formatNumber(LIMITS.duration)}` : undefined;
}
