import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { checkArchiveSize, isArchiveName, isHidden, naturalOrder, readArchive } from '@core/formats/archive';
import { InputError } from '@core/input-error';
import { fileError, readBytes } from './files';
import { expandPattern, isPattern } from './wildcards';

export interface Instance {
  /** Its path. In an archive: the archive's path, a slash, and the path inside. */
  readonly file: string;
  /** Rejects with an InputError if the file cannot be read. */
  load(): Promise<Uint8Array>;
}

/** The files at `paths`, in the order given; those of a pattern, folder or archive in natural order. */
export async function findInstances(paths: readonly string[]): Promise<Instance[]> {
  const found: Instance[][] = [];
  for (const path of paths) found.push(await (isPattern(path) ? instancesMatching(path) : instancesAt(path, [])));
  return found.flat();
}

async function instancesMatching(pattern: string): Promise<Instance[]> {
  const found: Instance[][] = [];
  for (const path of await expandPattern(pattern)) found.push(await instancesAt(path, []));
  if (found.length > 0) return found.flat();
  const error = new InputError(`${pattern}: No file or folder matches this pattern.`);
  return [{ file: pattern, load: () => Promise.reject(error) }];
}

async function instancesAt(path: string, foldersAbove: readonly string[]): Promise<Instance[]> {
  try {
    const status = await stat(path);
    if (status.isDirectory()) return await folderInstances(path, foldersAbove);
    // Skip pipes found inside a folder: reading one could block forever.
    if (!status.isFile() && foldersAbove.length > 0) return [];
    if (!isArchiveName(path)) return [{ file: path, load: () => readBytes(path) }];
    checkArchiveSize(path, status.size);
    return readArchive(path, await readFile(path));
  } catch (error) {
    return [{ file: path, load: () => Promise.reject(fileError(path, error)) }];
  }
}

async function folderInstances(path: string, foldersAbove: readonly string[]): Promise<Instance[]> {
  const folder = await realpath(path);
  if (foldersAbove.includes(folder)) return [];
  const found: Instance[][] = [];
  for (const name of (await readdir(path)).sort(naturalOrder)) {
    if (!isHidden(name)) found.push(await instancesAt(join(path, name), [...foldersAbove, folder]));
  }
  return found.flat();
}
