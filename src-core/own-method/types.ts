// What a user's method sees. Times and amounts are in the project's own unit, and an activity is its index.
import type { Project } from '../project/model';
import type { Random } from '../random';

/** Every activity once, each after its predecessors. An array or a typed array. */
export type ActivityList = ArrayLike<number>;

/** What a rule may read at one choice. It holds only during the call. */
export interface RuleState {
  /** The activities to choose from, ascending. */
  readonly eligible: number[];
  /** The partial schedule, with -1 for an activity that has no start yet. */
  readonly starts: number[];
  /** The clock of the parallel scheme. Null in the serial scheme. */
  readonly time: number | null;
}

/** The eligible activity with the smallest value goes first. Ties go to the lower index. */
export type RuleFunction = (activity: number, state: RuleState) => number;

/** A function, or a name such as `LFT`, or a formula such as `min(LF + duration)`. */
export type PriorityRule = RuleFunction | string;

export interface Toolkit {
  /** Frozen. */
  readonly project: Project;
  // biome-ignore lint/suspicious/noExplicitAny: each method declares its own parameters, and so knows their types.
  readonly parameters: Readonly<Record<string, any>>;
  readonly random: Random;
  /** No schedule is shorter. */
  readonly lowerBound: number;
  /** Infinity where there is no limit. */
  readonly budget: { readonly schedules: number; readonly seconds: number };
  /** Whether the budget is spent, or the best schedule meets the lower bound. The next pass would end the method. */
  done(): boolean;
  /** The share of the budget that is spent, from 0 to 1. */
  progress(): number;
  /** The passes so far. */
  passes(): number;

  /** One pass of the serial scheme. Returns the makespan. */
  serial(listOrRule: ActivityList | PriorityRule): number;
  /** One pass of the parallel scheme. Returns the makespan. */
  parallel(listOrRule: ActivityList | PriorityRule): number;
  /** Justifies the last schedule to the right and to the left, in two passes. Returns the makespan, never a greater one. */
  justify(): number;
  /** Checks a schedule that was made some other way, and counts it as one pass. Returns the makespan. */
  submit(starts: ArrayLike<number>): number;
  /** A copy of the last schedule. */
  lastStarts(): number[];
  /** The activities of the last schedule, in the order of their starts. */
  lastList(): number[];

  /** A static rule as a function. The values of a rule that takes the largest are negated. */
  rule(name: string): (activity: number) => number;
  /** The list that the serial scheme takes under a static rule, or under one key per activity, the smallest first. */
  listBy(ruleOrKeys: string | ((activity: number) => number) | ArrayLike<number>): number[];
  /** A list drawn by regret-based sampling, by default on LFT. With `() => 0`, all eligible activities are equally likely. */
  randomList(ruleOrKeys?: string | ((activity: number) => number) | ArrayLike<number>): number[];
  /** A child that keeps the order of its parents. By default two-point. */
  crossover(mother: ActivityList, father: ActivityList, kind?: 'two-point' | 'one-point' | 'uniform'): number[];
  /** A copy in which each activity, with probability `rate`, has swapped with the next unless it must precede it. */
  mutate(list: ActivityList, rate: number): number[];
  /** A copy in which one random activity has moved to another place that its links allow, if any activity can. */
  shift(list: ActivityList): number[];
  /** Whether the decoders would take `list`. */
  isFeasibleList(list: unknown): boolean;
}

/** The best schedule of its passes is the result. It may also return the starts of a schedule, which are checked. */
export type MethodFunction = (toolkit: Toolkit) => unknown;

/** A default, or choices of which the first is the default, or a number with a range. */
export type ParameterDeclaration =
  | number
  | boolean
  | readonly string[]
  | { readonly default: number; readonly min?: number; readonly max?: number; readonly whole?: boolean };

export interface MethodModule {
  readonly default: MethodFunction;
  readonly parameters?: Readonly<Record<string, ParameterDeclaration>>;
}
