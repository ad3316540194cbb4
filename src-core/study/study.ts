import type { Indicators } from '../project/indicators';
import type { Improvement } from '../search/search';

/** What a study keeps of an instance, beside the project itself. */
export interface StudyInstance extends Indicators {
  /** The file's name, such as `j301_1.sm`. Unique within a study. */
  readonly name: string;
  readonly activities: number;
  readonly criticalPath: number;
}

export interface StudyPlan {
  /** Names as `--method` takes them. */
  readonly methods: readonly string[];
  /** In schedules, ascending. */
  readonly budgets: readonly number[];
  readonly seeds: readonly number[];
}

/** One method on one instance, with one budget and seed: what `solve` gives for them, in the file's unit. */
export interface Trial {
  /** An index into the study's instances. */
  readonly instance: number;
  readonly method: string;
  readonly budget: number;
  readonly seed: number;
  readonly makespan: number;
  readonly lowerBound: number;
  readonly schedules: number;
  readonly seconds: number;
  readonly improvements: readonly Improvement[];
}

/** Published values of one instance. Equal ones mean that the optimum is known. */
export interface KnownBounds {
  readonly lowerBound?: number;
  readonly bestKnown?: number;
}

/** A study as far as it has run. Trials arrive instance by instance, in no fixed order. */
export interface Study {
  readonly instances: readonly StudyInstance[];
  readonly plan: StudyPlan;
  readonly trials: readonly Trial[];
  /** By the instance's index. */
  readonly bounds: readonly (KnownBounds | undefined)[];
}
