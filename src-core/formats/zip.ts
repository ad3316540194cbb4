// Reads the zip container. fflate's own reader checks no checksum, and unpacks a whole entry whatever its size.
// The positions are those of PKWARE's APPNOTE.
import CRC32 from 'crc-32';
import { Inflate, strFromU8 } from 'fflate';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the archive declares it. */
  readonly size: number;
  readonly packed: Uint8Array;
  readonly compression: number;
  readonly checksum: number;
}

export const UNPACKED_LIMIT = `${LIMITS.archiveBytes / 2 ** 20} MB, the limit`;

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_RECORD = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const MAX_COMMENT_BYTES = 0xffff;
const LOCKED = 1;

/** Throws a plain Error if the archive is damaged or has a password. */
export function listZip(archive: Uint8Array): ZipEntry[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  const nameAt = (at: number, length: number) => decodeName(archive.subarray(at, at + length));
  let end = archive.length - 22;
  while (u32(end) !== DIRECTORY_END) {
    if (--end < archive.length - 22 - MAX_COMMENT_BYTES) throw new Error('No directory');
  }
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const [count, start] = end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)];
  const entries: ZipEntry[] = [];
  for (let record = start; u32(record) === DIRECTORY_RECORD; ) {
    const extras = record + 46 + u16(record + 28);
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((at) => {
      if (u32(record + at) !== IN_ZIP64_FIELD) return u32(record + at);
      let field = extras;
      while (u16(field) !== ZIP64_FIELD) field += 4 + u16(field + 2);
      return u64(field + 4 + 8 * wide++);
    });
    const name = nameAt(record + 46, u16(record + 28));
    // No checksum covers a name, but the archive holds it twice.
    if (name !== nameAt(header + 30, u16(header + 26))) throw new Error('The names differ');
    if (u16(record + 8) & LOCKED) throw new Error('Locked');
    const data = header + 30 + u16(header + 26) + u16(header + 28);
    const packed = archive.subarray(data, data + packedSize);
    entries.push({ name, size, packed, compression: u16(record + 10), checksum: u32(record + 16) });
    record = extras + u16(record + 30) + u16(record + 32);
  }
  // Old programs let the count run over at 65,536.
  if ((entries.length - count) % 2 ** 16 !== 0) throw new Error('Entries are missing');
  return entries;
}

function decodeName(bytes: Uint8Array): string {
  const text = strFromU8(bytes);
  return (text.includes('\ufffd') ? strFromU8(bytes, true) : text).replaceAll('\\', '/');
}

export const unpackedSize = (entries: readonly ZipEntry[]) =>
  entries.reduce((total, { size, packed }) => total + Math.max(size, packed.length), 0);

const STORED = 0;
const DEFLATED = 8;
/** A piece of this size unpacks to 8 MB at most. */
const PIECE_BYTES = 8192;

/** Unpacks an entry piece by piece. Its checksum is checked after the last piece. */
export function* unpackInPieces(entry: ZipEntry): Generator<Uint8Array, undefined> {
  const { name, size, packed, compression } = entry;
  if (compression !== STORED && compression !== DEFLATED) throw new Error('Unknown compression');
  const pieces: Uint8Array[] = [];
  const inflate = compression === DEFLATED ? new Inflate((piece) => pieces.push(piece)) : undefined;
  let [length, checksum] = [0, 0];
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const input = packed.subarray(at, at + PIECE_BYTES);
    if (inflate) inflate.push(input, at + PIECE_BYTES >= packed.length);
    else pieces.push(input);
    for (const piece of pieces.splice(0)) {
      length += piece.length;
      if (length > size) {
        throw new InputError(`${name} is larger than the archive declares, and might pass ${UNPACKED_LIMIT}.`);
      }
      checksum = CRC32.buf(piece, checksum);
      yield piece;
    }
  }
  if (length !== size || checksum >>> 0 !== entry.checksum) {
    throw new InputError(`${name} is damaged: its checksum does not fit. Copy or download the file again.`);
  }
}

export function unpack(entry: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(entry.size);
  let length = 0;
  for (const piece of unpackInPieces(entry)) {
    bytes.set(piece, length);
    length += piece.length;
  }
  return bytes;
}
