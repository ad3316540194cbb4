import { LIMITS } from '../limits';
import { range } from '../numbers';
import { formatNumber, quote } from '../text';
import { faultAt, wholeNumber } from './lines';

/** A value with the line that it starts on. */
export interface Located<Value> {
  readonly value: Value;
  readonly line: number;
}

const TOKEN = /\s+|%[^\n]*|\/\*.*?(?:\*\/|$)|([-+]?\d+(?:\.\d+)?\w*|\w+|\.\.|\S)/gsu;

function* tokensOf(text: string): Generator<Located<string>, undefined> {
  let line = 1;
  for (const [skipped, value] of text.matchAll(TOKEN)) {
    if (value) yield { value, line };
    else for (const character of skipped) if (character === '\n') line++;
  }
}

/** The part of MiniZinc's data syntax that projects use: whole numbers, and arrays of numbers or of sets. */
export class DznReader {
  /** The line of the token last taken. */
  line = 1;
  next: Located<string> | undefined;
  /** The parameter being read, for messages. */
  parameter = '';
  private setMembers = 0;
  private readonly rest: Generator<Located<string>, undefined>;

  constructor(text: string) {
    this.rest = tokensOf(text);
    this.next = this.rest.next().value;
  }

  take(): string {
    if (!this.next) throw faultAt(this.line, `The file ends too early, inside ${this.parameter}.`);
    const { value, line } = this.next;
    this.line = line;
    this.next = this.rest.next().value;
    return value;
  }

  /** Takes the next token if it is `token`. */
  skip(token: string): boolean {
    return this.next?.value === token && this.take() === token;
  }

  expect(token: string): void {
    const found = this.take();
    if (found !== token) throw faultAt(this.line, `${this.parameter} has ${quote(found)} where "${token}" belongs.`);
  }

  number(): Located<number> {
    const value = wholeNumber(this.take(), this.line, `A value of ${this.parameter}`);
    return { value, line: this.line };
  }

  /** `{2, 5}` or `2..5`. */
  set(): Located<number[]> {
    const line = this.next?.line ?? this.line;
    if (this.skip('{')) {
      const value = this.items('}', () => this.number().value, LIMITS.activities);
      this.countMembers(value.length);
      return { value, line };
    }
    const first = this.number().value;
    this.expect('..');
    const count = Math.max(0, this.number().value - first + 1);
    this.countMembers(count);
    return { value: range(count).map((offset) => first + offset), line };
  }

  /** `[a, b]` or `array1d(1..2, [a, b])`. */
  array<Item>(item: () => Item, max: number): Item[] {
    const wrapped = this.skip('array1d');
    if (wrapped) this.skipIndexSets(1);
    this.expect('[');
    const items = this.items(']', item, max);
    if (wrapped) this.expect(')');
    return items;
  }

  /** `[| a, b | c, d |]`, or `array2d(1..2, 1..2, [a, b, c, d])`, which comes back `flat` as one row. */
  table(maxRows: number, maxColumns: number): { rows: Located<number>[][]; flat: boolean } {
    if (this.skip('array2d')) {
      this.skipIndexSets(2);
      const rows = [this.array(() => this.number(), maxRows * maxColumns)];
      this.expect(')');
      return { rows, flat: true };
    }
    this.expect('[');
    this.expect('|');
    const rows: Located<number>[][] = [];
    while (!this.skip(']'))
      this.checkCount(rows.push(this.items('|', () => this.number(), maxColumns)), maxRows, 'rows');
    return { rows: rows.filter(({ length }) => length > 0), flat: false };
  }

  private items<Item>(closer: string, item: () => Item, max: number): Item[] {
    const items: Item[] = [];
    while (!this.skip(closer)) {
      this.checkCount(items.push(item()), max, 'values in a list');
      if (this.next?.value !== closer) this.expect(',');
    }
    return items;
  }

  private skipIndexSets(count: number): void {
    this.expect('(');
    for (const _ of range(count)) {
      // A range, or the name that the model gives it.
      const first = this.take();
      if (this.skip('..')) {
        if (first !== '1')
          throw faultAt(this.line, `${this.parameter} counts from ${quote(first)}, but must count from 1.`);
        this.take();
      }
      this.expect(',');
    }
  }

  private countMembers(count: number): void {
    this.setMembers += count;
    this.checkCount(this.setMembers, LIMITS.arcs, 'arcs');
  }

  private checkCount(count: number, max: number, what: string): void {
    if (count > max) {
      throw faultAt(this.line, `${this.parameter} has more than ${formatNumber(max)} ${what}, which is the limit.`);
    }
  }
}
