import type { Draft } from '../project/draft';
import type { Project } from '../project/model';
import type { Sheet } from './table/sheet';

/** A file on its way to becoming a project. */
export interface Source {
  /** The name the project takes: the file's, without folders and ending. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Decoded when first asked for, so that a binary format never is. */
  readonly text: string;
  /** The start of `text` without leading blanks: enough to tell a format by. */
  readonly opening: string;
}

/** What settles a task table that leaves something open. Other formats have no use for them. */
export interface ReadOptions {
  /** One for each column of numbers that states none, from the left; `null` leaves the column out. */
  readonly capacities?: readonly (number | null)[];
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** Hears what was left out of a table that is read. */
  readonly onNote?: (note: string) => void;
}

export interface Format {
  readonly title: string;
  /** In lower case, with the dot. */
  readonly endings: readonly string[];
  recognises(source: Source): boolean;
  /** Throws an InputError that names the line and the cause. */
  read(source: Source, options?: ReadOptions): Project | Promise<Project>;
  /** For a format that can hold a project with faults. */
  readDraft?(source: Source): Draft;
  /** For a format of task tables: their cells, before any meaning is given to them. */
  readSheets?(source: Source): Promise<Sheet[]>;
}
