import { tokenizer, tokTypes } from 'acorn';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly kind: 'comment' | 'keyword' | 'text' | 'number';
}

const TEXT_TOKENS = [tokTypes.string, tokTypes.template, tokTypes.backQuote, tokTypes.regexp];
/** The tokenizer takes these for names. */
const CONTEXTUAL_KEYWORDS = ['let', 'of', 'async', 'await'];

/** The parts of `code` to colour, in order. */
export function highlight(code: string): Span[] {
  const spans: Span[] = [];
  const onComment = (_: boolean, __: string, start: number, end: number) => spans.push({ start, end, kind: 'comment' });
  try {
    for (const { type, start, end } of tokenizer(code, { ecmaVersion: 'latest', onComment })) {
      if (type.keyword || CONTEXTUAL_KEYWORDS.includes(code.slice(start, end)))
        spans.push({ start, end, kind: 'keyword' });
      else if (type === tokTypes.num) spans.push({ start, end, kind: 'number' });
      else if (TEXT_TOKENS.includes(type)) spans.push({ start, end, kind: 'text' });
    }
  } catch {
    // Half-typed code stays plain from its first fault on.
  }
  return spans.sort((a, b) => a.start - b.start);
}
