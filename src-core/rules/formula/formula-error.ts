import { InputError } from '../../input-error';
import { range } from '../../numbers';

/** Offsets into a formula's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CONTEXT = 36;

/** A mistake in a formula, with the stretch of text at fault. */
export class FormulaError extends InputError {
  constructor(
    readonly reason: string,
    readonly source: string,
    readonly span: Span,
    /** A likely replacement for the text in `span`. */
    readonly suggestion?: string,
  ) {
    super(`Formula, character ${span.start + 1}: ${reason}${suggestion ? ` Did you mean ${suggestion}?` : ''}`);
  }

  /** The text before, at and after the mistake, cut to fit a line. */
  excerpt(): [string, string, string] {
    const { source, span } = this;
    const end = Math.min(span.end, span.start + CONTEXT);
    return [
      (span.start > CONTEXT ? '…' : '') + source.slice(Math.max(0, span.start - CONTEXT), span.start),
      source.slice(span.start, end),
      source.slice(end, end + CONTEXT) + (source.length > end + CONTEXT ? '…' : ''),
    ];
  }

  /** The formula, and carets under the mistake. */
  caretLines(): string[] {
    const [before, marked, after] = this.excerpt();
    return [`  ${before}${marked}${after}`, `  ${' '.repeat(before.length)}${'^'.repeat(marked.length || 1)}`];
  }
}

/** The candidate that `word` most likely misspells, if any is close. */
export function closestName(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let minDistance = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const distance = typed.length > 2 && known.startsWith(typed) ? 0.5 : editDistance(typed, known);
    if (distance < minDistance) [best, minDistance] = [candidate, distance];
  }
  return best;
}

function editDistance(from: string, to: string): number {
  let row = range(to.length + 1);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let k = 0; k < to.length; k++) {
      next.push(Math.min(next[k] + 1, row[k + 1] + 1, row[k] + Number(from[i] !== to[k])));
    }
    row = next;
  }
  return row[to.length];
}
