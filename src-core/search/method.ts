import { makespanOf } from '../schedule/schedule';
import { type Pass, runPass, startsOf } from '../sgs/pass';
import type { Budget, Search } from './search';

export interface Method {
  /** Its name in the usual spelling. */
  readonly id: string;
  readonly title: string;
  /** Applies when the caller gives no budget. */
  readonly defaultBudget: Budget;
  /** Yields after each iteration, where the caller may pause or stop it. Ends by itself once `search.done`. */
  run(search: Search): Generator<unknown, void>;
}

/** One pass of a readable scheme, counted and offered. Returns its starts. */
export function recordPass(search: Search, pass: Pass): number[] {
  const starts = startsOf(search.project, runPass(search.project, { seed: search.seed, ...pass }));
  search.record(starts, makespanOf(search.project, starts));
  return starts;
}
