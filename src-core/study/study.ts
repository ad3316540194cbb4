import type { Indicators } from '../project/indicators';
import type { Starts } from '../project/model';
import type { ParameterValues } from '../search/method';
import type { Improvement } from '../search/search';

/** What a study keeps of an instance, beside the project itself. */
export interface StudyInstance extends Indicators {
  /** The file's name, such as `j301_1.sm`. Unique within a study. */
  readonly name: string;
  readonly activities: number;
  readonly criticalPath: number;
}

/** A method with its settings. */
export interface MethodSettings {
  /** A name as `--method` takes it. For the user's own method, the module's file name. */
  readonly method: string;
  readonly parameters?: ParameterValues;
  readonly justify?: boolean;
  /** The text of the module, if the method is the user's own. */
  readonly code?: string;
}

/** What a label of a study stands for. */
export interface MethodDefinition extends MethodSettings {
  readonly label: string;
  /** Set if the results come from another program, so that the method cannot be run. */
  readonly imported?: boolean;
}

/** Methods of a study that differ only in the value of one parameter. */
export interface Sweep {
  /** The label that the method has without this parameter. */
  readonly label: string;
  /** The parameter's key. */
  readonly parameter: string;
  /** The parameter's name for readers. */
  readonly title: string;
  readonly points: readonly { readonly value: number | string; readonly label: string }[];
}

export type BudgetUnit = 'schedules' | 'seconds';

export interface StudyPlan {
  /** Unique labels. A label without a definition is a name as `--method` takes it, with the default settings. */
  readonly methods: readonly string[];
  readonly definitions?: readonly MethodDefinition[];
  readonly sweeps?: readonly Sweep[];
  /** Ascending. */
  readonly budgets: readonly number[];
  /** Of the budgets. By default schedules. */
  readonly unit?: BudgetUnit;
  readonly seeds: readonly number[];
}

/** One method on one instance, with one budget and seed: what `solve` gives for them, in the file's unit. */
export interface Trial {
  /** An index into the study's instances. */
  readonly instance: number;
  /** One of the plan's labels. */
  readonly method: string;
  readonly budget: number;
  readonly seed: number;
  readonly makespan: number;
  readonly lowerBound: number;
  readonly schedules: number;
  readonly seconds: number;
  readonly improvements: readonly Improvement[];
  /** In ticks. Kept only where the seed does not give the schedule again: under a time budget, or from the user's code. */
  readonly starts?: Starts;
}

/** A run of another program, as its file states it. */
export interface ImportedRun {
  /** Where the file has it, such as "line 4". */
  readonly place: string;
  /** An index into the study's instances. */
  readonly instance: number;
  readonly makespan: number;
  /** In ticks. They are feasible and give the makespan. */
  readonly starts?: Starts;
  readonly seed?: string;
  readonly seconds?: number;
  readonly budget?: number;
  readonly unit?: BudgetUnit;
}

export interface ImportedMethod {
  readonly label: string;
  /** The name of the file that it came from. */
  readonly file: string;
  readonly runs: readonly ImportedRun[];
  /** Set if each run belongs to one of the study's budgets. Otherwise every run counts at all of them. */
  readonly hasOurBudgets?: true;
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
