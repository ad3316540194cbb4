import { Inflate, type UnzipFileInfo, unzipSync } from 'fflate';
import { InputError, isInputError } from '../input-error';
import { LIMITS } from '../limits';
import { checkFileSize } from './read';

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

const LIMIT = `${LIMITS.archiveBytes / 2 ** 20} MB, the limit`;

export function checkArchiveSize(path: string, byteCount: number): void {
  if (byteCount > LIMITS.archiveBytes) throw new InputError(`${path}: The archive unpacks to more than ${LIMIT}.`);
}

/** The files of a zip archive in natural order, without hidden ones. */
export function readArchive(path: string, archive: Uint8Array): ArchivedFile[] {
  try {
    const entries = listEntries(path, archive);
    const offsets = dataOffsets(archive, entries.length);
    const files = new Map<string, ArchivedFile>();
    for (const [index, entry] of entries.entries()) {
      const { name, size, originalSize } = entry;
      if (name.endsWith('/') || name.split('/').some(isHidden)) continue;
      const file = `${path}/${name}`;
      const packed = archive.subarray(offsets[index], offsets[index] + size);
      const bytes = originalSize > LIMITS.fileBytes ? new Uint8Array() : unpack(path, entry, packed);
      files.set(name, {
        file,
        async load() {
          checkFileSize(originalSize, file);
          return bytes;
        },
      });
    }
    return [...files.values()].sort((a, b) => naturalOrder(a.file, b.file));
  } catch (error) {
    throw isInputError(error) ? error : new InputError(`${path}: This is no zip archive, or a damaged or locked one.`);
  }
}

function listEntries(path: string, archive: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  let total = 0;
  unzipSync(archive, {
    filter(entry) {
      total += Math.max(entry.size, entry.originalSize);
      checkArchiveSize(path, total);
      entries.push(entry);
      return false;
    },
  });
  return entries;
}

const STORED = 0;
const DEFLATED = 8;
/** A piece of this size unpacks to 16 MB at most. */
const PIECE_BYTES = 16_384;

/** Inflates in pieces to stop at the declared size. `unzipSync` would decode the whole entry, however large. */
function unpack(path: string, { name, compression, originalSize }: UnzipFileInfo, packed: Uint8Array): Uint8Array {
  if (compression === STORED) return new Uint8Array(packed);
  if (compression !== DEFLATED) throw new Error('Unknown compression');
  const bytes = new Uint8Array(originalSize);
  let length = 0;
  const inflate = new Inflate((piece) => {
    if (length + piece.length > originalSize) {
      throw new InputError(`${path}: ${name} is larger than the archive declares, and might pass ${LIMIT}.`);
    }
    bytes.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    inflate.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  }
  return bytes.subarray(0, length);
}

const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;

/** Where each entry's data starts, which fflate does not tell. The positions are those of PKWARE's APPNOTE. */
function dataOffsets(archive: Uint8Array, count: number): number[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = archive.length - 22;
  while (u32(end) !== DIRECTORY_END) end--;
  let record = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);
  return Array.from({ length: count }, () => {
    const extras = record + 46 + u16(record + 28);
    let header = u32(record + 42);
    if (header === IN_ZIP64_FIELD) {
      let field = extras;
      while (u16(field) !== ZIP64_FIELD) field += 4 + u16(field + 2);
      const sizesBefore = [20, 24].filter((at) => u32(record + at) === IN_ZIP64_FIELD).length;
      header = u64(field + 4 + 8 * sizesBefore);
    }
    record = extras + u16(record + 30) + u16(record + 32);
    return header + 30 + u16(header + 26) + u16(header + 28);
  });
}
