import type { Project, Starts } from '../project/model';
import type { Shortage } from '../schedule/profile';

export const SCHEMES = ['serial', 'parallel'] as const;
export type Scheme = (typeof SCHEMES)[number];

export const DIRECTIONS = ['forward', 'backward', 'bidirectional'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** What a scheme knows when it asks for the next activity. Valid only during the call. */
export interface Decision {
  readonly project: Project;
  /** How many choices came before this one. */
  readonly index: number;
  /** D_g, in project order, and never empty. */
  readonly eligible: readonly number[];
  /** The partial schedule. */
  readonly starts: Starts;
  /** t_g. The serial scheme has no clock. */
  readonly time: number | null;
  /** A_g. Empty in the serial scheme. */
  readonly active: readonly number[];
}

export interface Choice {
  readonly activity: number;
  readonly reason: 'only' | 'rule' | 'tie-rule' | 'project-order' | 'list' | 'draw' | 'override';
  /** The priority value of each eligible activity. NaN for a pairwise rule when only one is eligible. */
  readonly values: readonly number[];
  /** Those that share the best value, if more than one does. */
  readonly tied: readonly number[];
  /** The second rule's value for each of `tied`. */
  readonly tieValues?: readonly number[];
  /** Under sampling, the chance that each eligible activity had. */
  readonly probabilities?: readonly number[];
  /** What would have been chosen without the override. */
  readonly insteadOf?: number;
}

/** Rules, lists and the user's own click are all choosers. */
export type Chooser = (decision: Decision) => Choice;

/** A start time that failed, with the first shortage it meets and the activities that cause it. */
export interface Attempt extends Shortage {
  readonly start: number;
  readonly holders: readonly number[];
}

export interface Placement {
  readonly choice: Choice;
  readonly start: number;
  readonly finish: number;
}

/** What a stage has besides, in a backward or bidirectional pass. */
interface Directed {
  /** The stage is one of the reversed project, so its times count back from the end, and start and finish swap. */
  readonly fromEnd?: boolean;
  /** In a bidirectional pass: what the other side would have taken. */
  readonly rival?: { readonly activity: number; readonly value: number };
}

export interface SerialStage extends Directed {
  readonly scheme: 'serial';
  /** g, from 1. */
  readonly stage: number;
  readonly eligible: readonly number[];
  readonly placement: Placement;
  /** The earliest start that the chosen activity's links and release time allow. */
  readonly ready: number;
  readonly attempts: readonly Attempt[];
  /** How many more start times failed than `attempts` holds. Always 0 up to 316 activities. */
  readonly unrecordedAttempts: number;
}

/** One choice of the parallel scheme, or a stage without any. The sets are as they stood before the choice. */
export interface ParallelStage extends Directed {
  readonly scheme: 'parallel';
  /** g, from 1. Choices at the same time share it. */
  readonly stage: number;
  readonly time: number;
  readonly opensStage: boolean;
  readonly closesStage: boolean;
  readonly complete: readonly number[];
  readonly active: readonly number[];
  /** Capacity left at `time`, per resource. */
  readonly free: readonly number[];
  readonly eligible: readonly number[];
  /** Their links and release times allow a start, but they do not fit now. */
  readonly blocked: readonly number[];
  readonly placement: Placement | null;
  /** Activities that were eligible before the choice, and no longer fit after it. */
  readonly crowdedOut: readonly number[];
}

/** One row of the stage table. */
export type Stage = SerialStage | ParallelStage;
