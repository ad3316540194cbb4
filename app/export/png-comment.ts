import CRC32 from 'crc-32';

/** The signature and the header chunk, which must come first. */
const HEAD_BYTES = 33;

function bigEndian(value: number): ArrayBuffer {
  const bytes = new ArrayBuffer(4);
  new DataView(bytes).setInt32(0, value);
  return bytes;
}

/** Adds a chunk of UTF-8 text, which image viewers show as the picture's comment. */
export function withPngComment(png: Blob, text: string): Blob {
  const chunk = new TextEncoder().encode(`iTXtComment\0\0\0\0\0${text}`);
  const framed = [bigEndian(chunk.length - 'iTXt'.length), chunk, bigEndian(CRC32.buf(chunk))];
  return new Blob([png.slice(0, HEAD_BYTES), ...framed, png.slice(HEAD_BYTES)], { type: png.type });
}
