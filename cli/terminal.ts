import { once } from 'node:events';
import { maxOf } from '@core/numbers';

// Control characters could drive the terminal, and direction overrides could reorder a line.
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const CHUNK_LENGTH = 1 << 16;

export function printable(text: string): string {
  return text.replace(UNSAFE, ' ');
}

/** Writes to standard output no faster than it is read. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  const flush = async () => {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  };
  for (const line of lines) {
    chunk += `${printable(line)}\n`;
    if (chunk.length >= CHUNK_LENGTH) await flush();
  }
  await flush();
}

/** JSON on one line. Unsafe characters are escaped rather than replaced, so that a parser gets the exact text. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The items of a JSON array, one per line, because the whole array may exceed the longest possible string. */
export function* jsonItems<Item>(items: Iterable<Item>, toValue: (item: Item) => unknown = (item) => item) {
  let previous: string | undefined;
  for (const item of items) {
    if (previous !== undefined) yield `${previous},`;
    previous = toJson(toValue(item));
  }
  if (previous !== undefined) yield previous;
}

export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export interface Column<Row> {
  readonly title: string;
  readonly align?: 'right';
  cell(row: Row): string | number;
}

export function* tableLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Generator<string> {
  const widths = columns.map(({ title, align, cell }, place) =>
    place === columns.length - 1 && !align ? 0 : maxOf(rows, (row) => String(cell(row)).length, title.length),
  );
  const line = (cells: readonly string[]) =>
    cells
      .map((cell, place) => (columns[place].align ? cell.padStart(widths[place]) : cell.padEnd(widths[place])))
      .join('  ')
      .trimEnd();
  yield line(columns.map(({ title }) => title));
  for (const row of rows) yield line(columns.map(({ cell }) => String(cell(row))));
}
