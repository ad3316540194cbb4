import { quote } from '../../text';
import { FormulaError, type Span } from './formula-error';

export interface Token extends Span {
  readonly kind: 'number' | 'word' | 'quoted' | 'sign' | 'end';
  readonly text: string;
}

const TOKEN =
  /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([\p{L}_][\p{L}\p{N}_]*)|("[^"\p{Cc}]*"|'[^'\p{Cc}]*')|(\*\*|[-+*/^(),−·×÷])|\S/gu;

/** Typeset operators are accepted, so that a formula can be pasted from a document. */
const PLAIN_SIGNS = new Map(Object.entries({ '−': '-', '·': '*', '×': '*', '÷': '/', '**': '^' }));

/** The tokens of `source` from the offset `from`, and then an end token. */
export function tokenize(source: string, from: number): Token[] {
  const tokens = [...source.slice(from).matchAll(TOKEN)].map((match): Token => {
    const [text, number, word, quoted, sign] = match;
    const span = { start: from + match.index, end: from + match.index + text.length };
    if (number || word) return { kind: number ? 'number' : 'word', text, ...span };
    if (quoted) return { kind: 'quoted', text: text.slice(1, -1), ...span };
    if (sign) return { kind: 'sign', text: PLAIN_SIGNS.get(text) ?? text, ...span };
    const reason = /["']/.test(text) ? 'This quotation mark is never closed.' : `${quote(text)} has no meaning here.`;
    throw new FormulaError(reason, source, span);
  });
  return [...tokens, { kind: 'end', text: '', start: source.length, end: source.length }];
}
