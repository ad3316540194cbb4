/// <reference path="../../saxen.d.ts" />
import { Parser } from 'saxen';
import { InputError } from '../../../input-error';
import { LIMITS } from '../../../limits';
import { listZip, UNPACKED_LIMIT, unpackedSize, unpackInPieces, type ZipEntry } from '../../zip';

/** An attribute of the element that has just opened. */
export type Attribute = (name: string) => string | undefined;

/** Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attribute: Attribute): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Several times what the largest project takes. */
export const MAX_XML_BYTES = 60 * 2 ** 20;
export const TOO_MUCH_XML = `The cells of the workbook unpack to more than ${MAX_XML_BYTES / 2 ** 20} MB, the limit.`;
const STEP_BYTES = 2 ** 16;
/** The parser searches an unfinished tag or text again at each step, so their length must be bounded. */
const MAX_STEPS_IN_TOKEN = 32;
const MAX_DEPTH = 100;

/** The XML files inside a workbook. They are parsed as they unpack, so that a reader can stop early. */
export class Parts {
  /** How much more may be unpacked. */
  bytesLeft = MAX_XML_BYTES;
  private readonly entries: ReadonlyMap<string, ZipEntry>;

  constructor(bytes: Uint8Array) {
    const entries = listZip(bytes);
    if (unpackedSize(entries) > LIMITS.archiveBytes) {
      throw new InputError(`The workbook unpacks to more than ${UNPACKED_LIMIT}.`);
    }
    this.entries = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  sizeOf(path: string): number {
    return this.entry(path).size;
  }

  parse(path: string, handler: XmlHandler): void {
    if (this.sizeOf(path) > this.bytesLeft) throw new InputError(TOO_MUCH_XML);
    for (const _ of this.steps(path, handler));
  }

  /** Parses a little more at each step. Only the last step proves the checksum. */
  *steps(path: string, handler: XmlHandler): Generator<undefined, undefined> {
    let stepsInToken = 0;
    const parser = parserFor(handler, () => {
      stepsInToken = 0;
    });
    let decoder: TextDecoder | undefined;
    for (const piece of unpackInPieces(this.entry(path))) {
      this.bytesLeft -= piece.length;
      if (this.bytesLeft < 0) throw new InputError(TOO_MUCH_XML);
      for (let at = 0; at < piece.length; at += STEP_BYTES) {
        decoder ??= new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[piece[0]]);
        parser.write(decoder.decode(piece.subarray(at, at + STEP_BYTES), { stream: true }));
        stepsInToken += Math.min(1, (piece.length - at) / STEP_BYTES);
        if (stepsInToken > MAX_STEPS_IN_TOKEN) throw new Error('Endless text');
        yield;
      }
    }
    parser.end();
  }

  /** Proves the checksum of a part that was parsed only in part. */
  check(path: string): void {
    for (const _ of unpackInPieces(this.entry(path)));
  }

  private entry(path: string): ZipEntry {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Error(`No part ${path}`);
    return entry;
  }
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** saxen cuts a character code to 16 bits, which breaks emoji. */
const withLongCodes = (text: string) =>
  text.replace(/&#(\d{5,7}|x[\da-f]{5,6});/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)));

function parserFor(handler: XmlHandler, onTag: () => void): Parser {
  let depth = 0;
  const fail = (error: Error) => {
    throw error;
  };
  const decoded = (text: string, decode: (text: string) => string) =>
    text.includes('&') ? decode(withLongCodes(text)) : text;
  const parser = new Parser();
  parser.on('error', fail);
  parser.on('openTag', (name, getAttributes, decode) => {
    if (++depth > MAX_DEPTH) throw new Error('Nested too deeply');
    onTag();
    handler.open(localName(name), (wanted) => {
      const attributes = getAttributes();
      let value: string | undefined = attributes[wanted];
      // A name that starts with a colon matches under any prefix.
      if (wanted[0] === ':') for (const key in attributes) if (key.endsWith(wanted)) value ??= attributes[key];
      return value && decoded(value, decode);
    });
  });
  parser.on('closeTag', (name) => {
    depth--;
    handler.close?.(localName(name));
  });
  parser.on('text', (text, decode) => handler.text?.(decoded(text, decode)));
  parser.on('cdata', (text) => handler.text?.(text));
  return parser;
}
