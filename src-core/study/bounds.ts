import { decodeText } from '../formats/decode';
import { faultAt, lineAt, linesOf } from '../formats/lines';
import { InputError, inFile, isInputError } from '../input-error';
import { memoize } from '../memo';
import { quote } from '../text';
import { instanceKey } from './bounds-key';
import { type BoundsRow, boundsTableHeader, boundsTableRows, readBound } from './bounds-table';
import type { KnownBounds } from './study';

export interface BoundsEntry extends KnownBounds {
  /** The instance's name, as `instanceKey` gives it. */
  readonly key: string;
}

/** Plain data, so that it can be stored as JSON and sent to a worker. */
export interface BoundsList {
  /** The file's name. */
  readonly name: string;
  readonly entries: readonly BoundsEntry[];
}

const LIST_HEADER = /^[^\S\n]*par\w*\.?[^\S\n]+inst\w*\.?[^\S\n]+(makespan|ub|lb)\b.*/im;
const SAMPLE_LENGTH = 8192;

/** Decodes a list, and removes the colour codes that it has if it was saved from a terminal. */
const textOf = (bytes: Uint8Array) => decodeText(bytes).replace(/\p{Cc}\[[\d;]*m/gu, '');

/** Whether the file is meant as a list of bounds. It may still be faulty. */
export function isBoundsFile(bytes: Uint8Array): boolean {
  try {
    const sample = textOf(bytes).slice(0, SAMPLE_LENGTH);
    return LIST_HEADER.test(sample) || boundsTableHeader(sample) !== undefined;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** Reads one of PSPLIB's lists of makespans, or a CSV with a column of names and one or more of bounds. */
export function readBounds(bytes: Uint8Array, name: string): BoundsList {
  return inFile(name, () => {
    const text = textOf(bytes);
    const header = LIST_HEADER.exec(text.slice(0, SAMPLE_LENGTH));
    return { name, entries: entriesOf(header ? listRows(text, header, name) : boundsTableRows(text)) };
  });
}

function* listRows(text: string, header: RegExpExecArray, name: string): Generator<BoundsRow> {
  const above = text.slice(0, header.index);
  if (/^\s*type\s*:\s*mm\b|\w\.mm\b/im.test(above) || /\.mm$/i.test(name)) {
    throw new InputError('This list is for projects with several modes, which are another problem.');
  }
  const set = (/(?:instance\s+set\s*:\s*|solutionlist\s.*?)(j\d+)/i.exec(above) ??
    /^(j\d+)/.exec(instanceKey(name)))?.[1];
  if (!set) throw new InputError('The list does not say which set it is for. Give the file a name such as j30opt.sm.');
  // Only PSPLIB's lists of optima have a column for CPU time.
  const optimal = /cpu/i.test(header[0]) || /\bj\d+opt\b/i.test(`${above} ${name}`);
  const titles = header[0].trim().toLowerCase().split(/\s+/);
  const upper = titles.findIndex((title) => title === 'makespan' || title === 'ub');
  const lower = titles.indexOf('lb');
  const headerLine = lineAt(text, header.index);
  for (const { number: line, text: content } of linesOf(text)) {
    if (line <= headerLine || !/^\S*\d/.test(content)) continue;
    const words = content.split(/\s+/);
    const at = (column: number, what: string) => {
      const value = readBound(words[column] ?? '', line, what, true);
      if (value === undefined) throw faultAt(line, `${what} is missing.`);
      return value;
    };
    const instance = `${set}${at(0, 'The parameter')}_${at(1, 'The instance')}`;
    const bestKnown = upper < 0 ? undefined : at(upper, 'The makespan');
    const stated =
      lower < 0 ? undefined : readBound(words[lower]?.replace('*', '') ?? '', line, 'The lower bound', true);
    yield { line, instance, bestKnown, lowerBound: optimal ? bestKnown : stated };
  }
}

function entriesOf(rows: Iterable<BoundsRow>): BoundsEntry[] {
  const seen = new Map<string, BoundsRow>();
  for (const row of rows) {
    const { line, instance, lowerBound, bestKnown } = row;
    if (lowerBound === undefined && bestKnown === undefined) continue;
    if ((lowerBound ?? 0) > (bestKnown ?? Infinity)) {
      throw faultAt(line, `The lower bound of ${quote(instance)}, ${lowerBound}, is above its makespan, ${bestKnown}.`);
    }
    if (bestKnown === 0) throw faultAt(line, `The makespan of ${quote(instance)} is 0. Leave it out if it is unknown.`);
    const key = instanceKey(instance);
    const earlier = seen.get(key);
    if (earlier && (earlier.lowerBound !== lowerBound || earlier.bestKnown !== bestKnown)) {
      throw faultAt(line, `${quote(instance)} has other values on line ${earlier.line}.`);
    }
    seen.set(key, row);
  }
  if (seen.size === 0) throw new InputError('The list holds no bounds.');
  return [...seen].map(([key, { lowerBound, bestKnown }]) => ({ key, ...known(lowerBound, bestKnown) }));
}

const known = (lowerBound?: number, bestKnown?: number): KnownBounds => ({
  ...(lowerBound !== undefined && { lowerBound }),
  ...(bestKnown !== undefined && { bestKnown }),
});

const entriesByKey = memoize((list: BoundsList) => new Map(list.entries.map((entry) => [entry.key, entry])));

/** The tightest values that the lists give for the instance. */
export function boundsFor(lists: readonly BoundsList[], instanceName: string): KnownBounds | undefined {
  const key = instanceKey(instanceName);
  const entries = lists.flatMap((list) => entriesByKey(list).get(key) ?? []);
  if (entries.length === 0) return undefined;
  const tightest = (field: keyof KnownBounds, pick: (...values: number[]) => number) => {
    const values = entries.flatMap((entry) => entry[field] ?? []);
    return values.length > 0 ? pick(...values) : undefined;
  };
  return known(tightest('lowerBound', Math.max), tightest('bestKnown', Math.min));
}
