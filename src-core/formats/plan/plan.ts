import { listWords, quote } from '../../text';
import type { OutlineLink } from './summaries';

/** A task or a summary. Times are in the plan's unit, which is the working day for a planning tool's file. */
export interface PlanTask {
  /** Becomes the activity's id. */
  readonly id: string;
  readonly name: string;
  /** The index of the summary directly above. */
  readonly parent?: number;
  readonly duration: number;
  /** "Start no earlier than". A summary's holds for all its tasks. */
  readonly release?: number;
  /** Why the task is no activity, as a plural noun for a note: "Inactive tasks". Its links and assignments go with it. */
  readonly leftOutAs?: string;
}

export interface PlanResource {
  readonly name: string;
  /** Maximum units, with 1 for 100%. */
  readonly capacity: number;
  /** Why it limits no schedule, as a plural noun for a note: "Material resources". */
  readonly leftOutAs?: string;
}

/** By indices. */
export interface Assignment {
  readonly task: number;
  readonly resource: number;
  readonly units: number;
}

/** What the files of planning tools have in common. `planToData` makes a project of it. */
export interface Plan {
  readonly name: string;
  readonly tasks: readonly PlanTask[];
  readonly links: readonly OutlineLink[];
  readonly resources: readonly PlanResource[];
  readonly assignments: readonly Assignment[];
  /** On what the reader assumed or left out. */
  readonly notes: readonly string[];
}

/** A note that ends in a list of names, or none if there are no names. */
export function listNote(sentence: string, names: readonly string[]): string[] {
  return names.length > 0 ? [`${sentence}: ${listWords([...new Set(names)].map(quote))}.`] : [];
}

/** Whether the values can serve as ids: none is missing, and none stands twice. */
export const areDistinct = (values: readonly unknown[]) =>
  !values.includes(undefined) && new Set(values).size === values.length;
