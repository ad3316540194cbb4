import type { Project } from '../project/model';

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

export interface Format {
  readonly title: string;
  /** In lower case, with the dot. */
  readonly endings: readonly string[];
  recognises(source: Source): boolean;
  /** Throws an InputError that names the line and the cause. */
  read(source: Source): Project | Promise<Project>;
}
