import { InputError } from '../input-error';
import { formatNumber, quote } from '../text';
import type { Distribution } from './distributions';

export const DEFAULT_POLICY = 'parallel:LFT';
export const DEFAULT_REPLICATIONS = 1000;
/** Each replication keeps its makespan, so this many take 80 MB. */
export const MAX_REPLICATIONS = 10_000_000;

/** With the project and a replication's number, these fix an outcome. */
export interface RiskSettings {
  /** A policy: `parallel:RULE`, `serial:RULE`, `list:IDS` or `parallel-list:IDS`. By default `parallel:LFT`. */
  readonly method?: string;
  /** By default `pert` if the project has estimates, and otherwise `b1`. */
  readonly distribution?: Distribution;
  readonly seed?: number;
}

/** `place` is the option or field, as the user knows it. */
export function checkReplications(count: unknown, place = 'The number of replications'): number {
  if (typeof count === 'number' && Number.isInteger(count) && count >= 1 && count <= MAX_REPLICATIONS) return count;
  const given = typeof count === 'number' ? count : quote(String(count));
  throw new InputError(`${place} must be a whole number from 1 to ${formatNumber(MAX_REPLICATIONS)}, not ${given}.`);
}
