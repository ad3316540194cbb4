/// <reference path="../saxen.d.ts" />
import { Parser } from 'saxen';
import { InputError } from '../../input-error';
import { faultAt } from '../lines';

const MAX_DEPTH = 200;
/** Only a task's notes and pictures are longer, and they are not used. */
const MAX_TEXT = 100_000;

/** `path` holds the names from the root to the element, without namespace prefixes. */
export interface XmlVisitor {
  open(path: readonly string[], attributes: () => Map<string, string>): void;
  /** `text` is that of an element without children. */
  close(path: readonly string[], text: string): void;
}

/** Streams through a document, so that memory follows what the visitor keeps. Declared entities are refused. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const path: string[] = [];
  let text = '';
  let hasEnded = false;
  const parser = new Parser();
  const refuse = ({ message }: Error, context: () => { line: number }) => {
    throw faultAt(context().line + 1, `The XML is damaged or cut short (${message.slice(0, 80)}).`);
  };
  parser.on('error', refuse).on('warn', refuse);
  parser.on('attention', (declaration) => {
    if (/<!ENTITY/i.test(declaration)) throw new InputError('The XML declares entities, which are not read.');
  });
  parser.on('openTag', (name, attributes, decode) => {
    if (hasEnded) throw new InputError('The XML goes on after the end of the plan.');
    if (path.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH)
      throw new InputError(`The XML is nested more than ${MAX_DEPTH} levels deep, which is the limit.`);
    text = '';
    visitor.open(
      path,
      () => new Map(Object.entries(attributes()).map(([key, value]) => [key, decode(withAstralCharacters(value))])),
    );
  });
  parser.on('text', (piece, decode) => {
    if (text.length < MAX_TEXT) text += decode(withAstralCharacters(piece.slice(0, MAX_TEXT)));
  });
  parser.on('cdata', (piece) => {
    text += piece;
  });
  parser.on('closeTag', () => {
    visitor.close(path, text);
    path.pop();
    text = '';
    hasEnded = path.length === 0;
  });
  parser.parse(xml.trimStart());
  if (!hasEnded) throw new InputError('The XML is cut short.');
}

/** saxen decodes a character reference to 16 bits, which would garble an emoji. */
function withAstralCharacters(text: string): string {
  if (!text.includes('&#')) return text;
  return text.replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (reference, digits) => {
    const code = Number(`0${digits}`);
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}
