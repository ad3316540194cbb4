import type { Starts } from '../../project/model';
import type { Literal } from '../clause-learning/observer';
import type { IterationReport } from '../method';
import type { Windows } from './windows';

/** An earliest or a latest start. */
export type Bound = Exclude<Literal, { kind: 'order' }>;

/** The blockers are all sure to run from `from` to `to`, and leave the activity too little of the resource. */
export interface Blockage {
  readonly kind: 'resource';
  readonly resource: number;
  readonly blockers: readonly number[];
  readonly from: number;
  readonly to: number;
}

export type Cause =
  | Blockage
  | { readonly kind: 'link'; readonly other: number }
  | { readonly kind: 'lesson'; readonly because: readonly Bound[] }
  | { readonly kind: 'deadline' };

export type SolverStep =
  | { readonly kind: 'deadline'; readonly first: boolean }
  | { readonly kind: 'decision'; readonly bound: Bound }
  /** The bound of a conflict would leave its activity no start, so the windows do not have it. */
  | { readonly kind: 'deduction' | 'conflict'; readonly bound: Bound; readonly cause: Cause }
  /** Several deductions in a row, each along a link. */
  | { readonly kind: 'links'; readonly bounds: readonly Bound[] }
  | { readonly kind: 'lesson'; readonly nogood: readonly Bound[] }
  /** `bound` is what the lesson implies after the jump. */
  | { readonly kind: 'jump'; readonly undone: number; readonly bound: Bound }
  | { readonly kind: 'restart' }
  /** `shifted` says whether the schedule differs from the earliest starts, which were then tidied. */
  | { readonly kind: 'schedule'; readonly shifted: boolean }
  /** `bound` means that the best schedule meets a lower bound that needs no search. */
  | { readonly kind: 'proof'; readonly by: 'conflict' | 'bound' | 'unrecorded' }
  | { readonly kind: 'unrecorded' }
  | { readonly kind: 'no solver' };

/** One step of the solver, and its state after it. */
export interface SolverReport extends IterationReport {
  readonly kind: 'clause-learning';
  readonly step: SolverStep;
  /** The makespan of the first schedule. No window ends later. */
  readonly horizon: number;
  readonly makespan: number;
  readonly deadline: number;
  readonly windows: Windows;
  /** The windows before the step. */
  readonly before: Windows;
  /** Those in force, the first one first. */
  readonly decisions: readonly Bound[];
  readonly lessons: number;
  /** The last one that blocked an activity. */
  readonly resource: number;
  /** The best schedule, if the step is about that and not about the windows. */
  readonly starts?: Starts;
}
