import type { Draft } from '../project/draft';
import type { Project } from '../project/model';
import type { Plan } from './plan/plan';
import type { Role } from './table/mapping';
import type { Sheet } from './table/sheet';

/** A file that is being read as a project. */
export interface Source {
  /** The name the project takes: the file's, without folders and ending. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Decoded on first use, so that a binary file is never decoded. */
  readonly text: string;
  /** The start of `text` without leading blanks: enough to tell a format by. */
  readonly opening: string;
}

/** Answers for a task table or a plan that is ambiguous. Other formats use only `onNote`. */
export interface ReadOptions {
  /**
   * By the name of the resource, in any letter case. Or a list, with one for each column of numbers that has no
   * capacity, from the left; `null` leaves the column out.
   */
  readonly capacities?: Readonly<Record<string, number>> | readonly (number | null)[];
  /** What columns of a table mean, each by its heading or its letter. */
  readonly columns?: Readonly<Record<string, Role>>;
  /** The name of a workbook's sheet, or of one project in a .xer file. */
  readonly sheet?: string;
  /** Called with a note on each assumption, and on each part of the file that was left out. */
  readonly onNote?: (note: string) => void;
}

/** The capacities that are given by name. */
export const namedCapacities = ({ capacities = {} }: ReadOptions = {}): Readonly<Record<string, number>> =>
  Array.isArray(capacities) ? {} : (capacities as Record<string, number>);

export interface Format {
  readonly title: string;
  /** In lower case, with the dot. */
  readonly endings: readonly string[];
  recognises(source: Source): boolean;
  /** Throws an InputError that names the line and the cause. */
  read(source: Source, options?: ReadOptions): Project | Promise<Project>;
  /** For a format that can hold a project with faults. */
  readDraft?(source: Source, onNote: (note: string) => void): Draft | Promise<Draft>;
  /** For a format of task tables: their cells, before any meaning is given to them. */
  readSheets?(source: Source): Promise<Sheet[]>;
  /** For a planning tool's format: the plan with its summaries and assignments. */
  readPlan?(source: Source): Promise<Plan>;
}
