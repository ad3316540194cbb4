import { InputError } from '../input-error';
import { quote } from '../text';

export interface Line {
  /** From 1. */
  readonly number: number;
  /** Trimmed, and never empty. */
  readonly text: string;
}

/** The lines that are not blank. They are produced lazily, so refusing a huge file costs little. */
export function* linesOf(text: string): Generator<Line, undefined> {
  let number = 1;
  let counted = 0;
  for (const { 0: content, index } of text.matchAll(/\S[^\n]*/g)) {
    for (; counted < index; counted++) if (text[counted] === '\n') number++;
    counted += content.length;
    yield { number, text: content.trimEnd() };
  }
}

export function* wordsOf(line: Line): Generator<string, undefined> {
  for (const [word] of line.text.matchAll(/\S+/g)) yield word;
}

export function faultAt(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** `what` names the value as the subject of a sentence: "The duration of activity 3". */
export function wholeNumber(word: string | undefined, line: number, what: string): number {
  if (word === undefined) throw faultAt(line, `${what} is missing.`);
  if (!/^\+?\d+(\.0+)?$/.test(word)) {
    throw faultAt(line, `${what} is ${quote(word)}, but must be a whole number, 0 or more.`);
  }
  return Number(word);
}

/** The number of the line that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}
