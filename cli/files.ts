import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { writeDraft } from '@core/formats/json';
import type { PlanOptions } from '@core/formats/plan/write-ms-project';
import { checkFileSize, readProject } from '@core/formats/read';
import { lossesOf, type WritableFormat, writeProject } from '@core/formats/write';
import { InputError, inFile, isInputError, messageOf } from '@core/input-error';
import { LIMITS } from '@core/limits';
import type { Draft } from '@core/project/draft';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { readOptionsOf, type TableOptions } from './options';
import { warn } from './terminal';

/** Turns an error of the file system into a plain message. */
export function fileError(path: string, error: unknown, access: 'read' | 'write' = 'read'): InputError {
  if (isInputError(error)) return error;
  const { code } = error as NodeJS.ErrnoException;
  const reading = access === 'read';
  let cause = `It cannot be ${reading ? 'read' : 'written'} (${messageOf(error)}).`;
  if (code === 'ENOENT' || code === 'ENOTDIR') cause = `There is no such ${reading ? 'file or folder' : 'folder'}.`;
  if (code === 'EACCES' || code === 'EPERM') cause = `There is no permission to ${access} it.`;
  if (code === 'EISDIR') cause = `This is a folder.${reading ? ' Name one file, or use "bench" for all of them.' : ''}`;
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

/** Notes go to `notes` if that is given, and otherwise to standard error. */
export async function loadProject(path: string, options: TableOptions = {}, notes?: string[]): Promise<Project> {
  const onNote = (note: string) => (notes ? notes.push(note) : warn(`${path}: ${note}`));
  return readProject(await readBytes(path), path, { ...readOptionsOf(options), onNote });
}

/** Returns what the file could not hold. Only our own format keeps notes. */
export async function saveProject(
  path: string,
  project: Project,
  { id }: WritableFormat,
  options?: PlanOptions & Pick<Draft, 'notes'>,
): Promise<string[]> {
  const text = inFile(path, () =>
    id === 'json'
      ? writeDraft({ ...toProjectData(project), notes: options?.notes })
      : writeProject(project, id, options),
  );
  await saveText(path, text);
  return lossesOf(project, id);
}

export async function saveText(path: string, text: string): Promise<void> {
  await writeFile(path, text).catch((error) => {
    throw fileError(path, error, 'write');
  });
}

/** Compares inodes, because links and letter case give one file several paths. */
export async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}
