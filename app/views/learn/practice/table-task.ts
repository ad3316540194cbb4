import type { Sentence } from '@app/charts/prose/sentence';
import type { Project, Starts } from '@core/project/model';
import * as v from 'valibot';
import type { MistakeHighlight } from './mistake-highlight';

export interface Diagnosis {
  /** Names the progress counter. */
  readonly kind: string;
  readonly title: string;
  readonly sentence: Sentence;
  readonly highlight?: MistakeHighlight;
}

/** A time for each activity. */
export interface TimeColumn {
  readonly heading: string;
  readonly times: readonly number[];
}

export interface AskedColumn extends TimeColumn {
  /** Stored answers hold it. */
  readonly id: string;
  /** As in "Earliest start". */
  readonly name: string;
  /** Undefined for the right time. */
  diagnose(activity: number, answer: number): Diagnosis | undefined;
  hint(activity: number): Sentence;
}

export interface Cell {
  readonly activity: number;
  readonly column: AskedColumn;
}

/** An exercise in which the student fills in a table with a row for each activity. */
export interface TableTask {
  readonly project: Project;
  readonly title: string;
  readonly instruction: string;
  readonly given: readonly TimeColumn[];
  readonly asked: readonly AskedColumn[];
  /** Each cell comes after those it is worked out from. */
  readonly cells: readonly Cell[];
  readonly chartTitle: string;
  /** An activity's bar is drawn once its cells in the columns `revealedBy` are right. */
  readonly starts: Starts;
  readonly revealedBy: readonly AskedColumn[];
  readonly result: Sentence;
}

const entriesSchema = v.record(v.string(), v.string());
/** The student's work, as it is kept. */
export const sheetSchema = v.object({
  typed: entriesSchema,
  /** The entries as they stood at the last check. */
  checked: v.optional(entriesSchema),
  hinted: v.optional(v.boolean()),
  /** The cell whose answer was given away. */
  shown: v.optional(v.string()),
});

export type Entries = v.InferOutput<typeof entriesSchema>;
export type Sheet = v.InferOutput<typeof sheetSchema>;

export const NEW_SHEET: Sheet = { typed: {} };
