import { InputError, isInputError } from '../input-error';
import { LIMITS } from '../limits';
import { checkFileSize } from './read';
import { listZip, UNPACKED_LIMIT, unpack, unpackedSize } from './zip';

export interface ArchivedFile {
  /** The archive's path, a slash, and the path inside. */
  readonly file: string;
  /** Rejects with an InputError if the file is too large. */
  load(): Promise<Uint8Array>;
}

/** j301_2 before j301_10. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export const isHidden = (name: string) => /^(\.[^.]|__MACOSX$)/.test(name);

export const isArchiveName = (name: string) => /\.zip$/i.test(name);

const TOO_LARGE = `The archive unpacks to more than ${UNPACKED_LIMIT}.`;

export function checkArchiveSize(path: string, byteCount: number): void {
  if (byteCount > LIMITS.archiveBytes) throw new InputError(`${path}: ${TOO_LARGE}`);
}

/** The files of a zip archive in natural order, without hidden ones. */
export function readArchive(path: string, archive: Uint8Array): ArchivedFile[] {
  try {
    const entries = listZip(archive);
    if (unpackedSize(entries) > LIMITS.archiveBytes) throw new InputError(TOO_LARGE);
    const files = new Map<string, ArchivedFile>();
    for (const entry of entries) {
      const { name, size } = entry;
      if (name.endsWith('/') || name.split('/').some(isHidden)) continue;
      const file = `${path}/${name}`;
      const bytes = size > LIMITS.fileBytes ? new Uint8Array() : unpack(entry);
      files.set(name, {
        file,
        async load() {
          checkFileSize(size, file);
          return bytes;
        },
      });
    }
    return [...files.values()].sort((a, b) => naturalOrder(a.file, b.file));
  } catch (error) {
    const cause = isInputError(error) ? error.message : 'This is no zip archive, or a damaged or locked one.';
    throw new InputError(`${path}: ${cause}`);
  }
}
