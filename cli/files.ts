import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { checkFileSize, readProject } from '@core/formats/read';
import { InputError, isInputError, messageOf } from '@core/input-error';
import { LIMITS } from '@core/limits';
import type { Project } from '@core/project/model';
import type { TableOptions } from './options';
import { warn } from './terminal';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'There is no such file or folder.'],
  ['EACCES', 'There is no permission to read it.'],
  ['EPERM', 'There is no permission to read it.'],
  ['EISDIR', 'This is a folder. Name one file, or use "bench" for all of them.'],
]);

/** Turns an error of the file system into a plain message. */
export function fileError(path: string, error: unknown): InputError {
  if (isInputError(error)) return error;
  const cause = CAUSES.get((error as NodeJS.ErrnoException).code ?? '') ?? `It cannot be read (${messageOf(error)}).`;
  return new InputError(`${path}: ${cause}`);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size, path);
    // A pipe has no size to check, so reading stops one byte past the limit.
    return Buffer.concat(await createReadStream(path, { end: LIMITS.fileBytes }).toArray());
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function loadProject(path: string, { capacity, sheet }: TableOptions = {}): Promise<Project> {
  const onNote = (note: string) => warn(`${path}: ${note}`);
  return readProject(await readBytes(path), path, { capacities: capacity, sheet, onNote });
}
