import { faultAt, lineAt } from './lines';

/** The text of a file in any usual encoding, without its byte-order mark and with every line ended by "\n". */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeBytes(bytes);
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    throw faultAt(lineAt(text, nul), 'There is a NUL byte: the file is damaged, or is not text.');
  }
  // DOS editors end a file with Ctrl+Z.
  return withLineFeeds(text.endsWith('\x1a') ? text.slice(0, -1) : text);
}

const [CR, LF] = [13, 10];

/** Works on bytes, since `replace` takes hundreds of megabytes for millions of line ends. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const bytes = new TextEncoder().encode(text);
  let [length, returns] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    // Returns before a line feed belong to it. Any other ends a line of its own.
    if (byte === LF) length -= returns;
    returns = byte === CR ? returns + 1 : 0;
    bytes[length++] = byte === CR ? LF : byte;
  }
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = findUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuseMixedEncodings(bytes);
    // Without `stream`, some versions of Node read this code page as Latin-1 and lose € and the curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Refuses UTF-8 text with a few invalid bytes. Reading it as Windows-1252 would garble all its accents. */
function refuseMixedEncodings(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const sample = text.slice(0, 2 ** 20);
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) < Math.max(1, count(/\ufffd/g))) return;
  const line = lineAt(text, text.indexOf('\ufffd'));
  throw faultAt(line, 'The text is UTF-8, but a character here is not. Type it again, or save the file as UTF-8.');
}

/** Detects UTF-16 by its byte-order mark, or else by the zero byte beside each Latin letter. */
function findUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, place) => {
    if (byte === 0) zeros[place % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
