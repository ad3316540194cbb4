import { writeFile } from 'node:fs/promises';
import { lossesOf, type WritableFormat, writeProject } from '@core/formats/write';
import { InputError, messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';

const CAUSES = new Map([
  ['ENOENT', 'There is no such folder.'],
  ['ENOTDIR', 'There is no such folder.'],
  ['EACCES', 'There is no permission to write it.'],
  ['EPERM', 'There is no permission to write it.'],
  ['EISDIR', 'This is a folder.'],
]);

/** Returns what the file could not hold. */
export async function saveProject(path: string, project: Project, { id }: WritableFormat): Promise<string[]> {
  const text = writeProject(project, id);
  await writeFile(path, text).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`${path}: ${CAUSES.get(error.code ?? '') ?? `It cannot be written (${messageOf(error)}).`}`);
  });
  return lossesOf(project, id);
}
