import { readSync } from 'node:fs';

const CHUNK_BYTES = 1 << 16;
const LINE_FEED = 10;

export interface Line {
  readonly text: string;
  /** In bytes. */
  readonly offset: number;
  readonly length: number;
  /** False for a last line without a line end. */
  readonly isEnded: boolean;
}

/** The lines of an open file, of which only one is in memory at a time. */
export function* linesOf(descriptor: number): Generator<Line> {
  let pieces: Buffer[] = [];
  let offset = 0;
  const take = (isEnded: boolean): Line => {
    const bytes = Buffer.concat(pieces);
    const line = { text: bytes.toString(), offset, length: bytes.length, isEnded };
    pieces = [];
    offset += bytes.length + 1;
    return line;
  };
  for (let position = 0; ; ) {
    let chunk = readAt(descriptor, position, CHUNK_BYTES);
    if (chunk.length === 0) break;
    position += chunk.length;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED)) {
      pieces.push(chunk.subarray(0, end));
      chunk = chunk.subarray(end + 1);
      yield take(true);
    }
    if (chunk.length > 0) pieces.push(chunk);
  }
  if (pieces.length > 0) yield take(false);
}

export function readAt(descriptor: number, offset: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
}
