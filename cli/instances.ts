import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { checkFileSize } from '@core/formats/read';
import { InputError, isInputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { fileError, readBytes } from './files';

export interface Instance {
  /** Its path. In an archive: the archive's path, a slash, and the path inside. */
  readonly file: string;
  /** Rejects with an InputError if the file cannot be had. */
  load(): Promise<Uint8Array>;
}

/** j301_2 before j301_10. */
const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

const isHidden = (name: string) => /^(\.[^.]|__MACOSX$)/.test(name);

/** The files at `paths`, in the order given; those of a folder or an archive in natural order. */
export async function findInstances(paths: readonly string[]): Promise<Instance[]> {
  const found: Instance[][] = [];
  for (const path of paths) found.push(await instancesAt(path, []));
  return found.flat();
}

async function instancesAt(path: string, foldersAbove: readonly string[]): Promise<Instance[]> {
  try {
    const status = await stat(path);
    if (status.isDirectory()) return await folderInstances(path, foldersAbove);
    // Waiting on a pipe that merely lies in a folder would never end.
    if (!status.isFile() && foldersAbove.length > 0) return [];
    if (!/\.zip$/i.test(path)) return [{ file: path, load: () => readBytes(path) }];
    checkArchiveSize(path, status.size);
    return archiveInstances(path, await readFile(path));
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

function checkArchiveSize(path: string, byteCount: number): void {
  if (byteCount <= LIMITS.archiveBytes) return;
  throw new InputError(`${path}: The archive unpacks to more than ${LIMITS.archiveBytes / 2 ** 20} MB, the limit.`);
}

function archiveInstances(path: string, archive: Uint8Array): Instance[] {
  // fflate never unpacks more than an entry declares, so the declared sizes bound the memory.
  const sizes = new Map<string, number>();
  let total = 0;
  unzip(path, archive, ({ name, size, originalSize }) => {
    total += Math.max(size, originalSize);
    checkArchiveSize(path, total);
    if (!name.endsWith('/') && !name.split('/').some(isHidden)) sizes.set(name, originalSize);
    return false;
  });
  const entries = unzip(path, archive, ({ name }) => (sizes.get(name) ?? Infinity) <= LIMITS.fileBytes);
  return [...sizes]
    .sort(([a], [b]) => naturalOrder(a, b))
    .map(([name, size]) => ({
      file: `${path}/${name}`,
      async load() {
        checkFileSize(size, `${path}/${name}`);
        return entries[name];
      },
    }));
}

function unzip(path: string, archive: Uint8Array, filter: (entry: UnzipFileInfo) => boolean) {
  try {
    return unzipSync(archive, { filter });
  } catch (error) {
    throw isInputError(error) ? error : new InputError(`${path}: This is no zip archive, or a damaged or locked one.`);
  }
}
