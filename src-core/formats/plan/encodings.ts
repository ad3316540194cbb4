import { decodeText } from '../decode';

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** UTF-8 goes before the declared encoding, because editors save as UTF-8 and leave the declaration as it was. */
export function decodeXml(bytes: Uint8Array): string {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  if (!declared || /^utf/i.test(declared)) return decodeText(bytes);
  return tryDecoding(bytes, 'utf-8') ?? tryDecoding(bytes, declared) ?? decodeText(bytes);
}

/** Primavera writes in the code page of the computer, does not say which, and may leave NUL bytes in notebooks. */
export function decodeXer(bytes: Uint8Array): { text: string; notes: string[] } {
  if (bytes.subarray(0, 4).includes(0)) return { text: decodeText(bytes), notes: [] };
  const text = tryDecoding(bytes, 'utf-8');
  if (text !== undefined) return { text, notes: [] };
  const codePage = guessCodePage(bytes);
  const guessed = codePage && tryDecoding(bytes, codePage);
  if (guessed) return { text: guessed, notes: [`The file names no encoding. Its names are read as ${codePage}.`] };
  return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), notes: [] };
}

/** Accented Latin letters stand alone among ASCII ones. Other scripts come in runs, and differ in the bytes they use. */
function guessCodePage(bytes: Uint8Array): string | undefined {
  let [high, inRuns, belowLetters, lastRow] = [0, 0, 0, 0];
  for (let place = 2; place < bytes.length; place++) {
    const byte = bytes[place];
    if (byte < 0x80) continue;
    high++;
    if (bytes[place - 1] < 0x80 || bytes[place - 2] < 0x80) continue;
    inRuns++;
    if (byte < 0xc0) belowLetters++;
    if (byte >= 0xee) lastRow++;
  }
  if (inRuns < high / 4) return undefined;
  if (belowLetters > inRuns / 8) return 'GBK';
  return lastRow > inRuns / 8 ? 'Windows-1251' : 'Windows-1256';
}
