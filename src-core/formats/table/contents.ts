// What the cells of a column look like.
import { parseDuration, parseNumber } from './cells';

/** A column's cells, one for each row, and empty where the cell says "nothing". */
export type Cells = readonly string[];

/** How many filled cells a column is judged by. */
const SAMPLE_ROWS = 200;

export const filled = (cells: Cells) => cells.filter((cell) => cell !== '');

/** Whether at least half of the filled cells pass, so that a few typos do not change what a column is. */
export function mostly(cells: Cells, passes: (cell: string) => unknown): boolean {
  const values = filled(cells).slice(0, SAMPLE_ROWS);
  return values.length > 0 && 2 * values.filter((value) => passes(value.slice(0, 60))).length >= values.length;
}

export const areNumbers = (cells: Cells) => mostly(cells, (cell) => /^[+-]?\d[\d.,' ]*\s*[\p{L}%]*$/u.test(cell));

export const areTimes = (cells: Cells) => mostly(cells, (cell) => parseDuration(cell) ?? /^[\d.,]+$/.test(cell));

export const areDates = (cells: Cells) => mostly(cells, (cell) => /\d[-/.]\w+[-/.]\d|\d:\d\d|^[345]\d{4}$/.test(cell));

export const areRowNumbers = (cells: Cells) =>
  filled(cells).every((value, index, [first]) => parseNumber(value) === Number(first) + index);

export const areIds = (cells: Cells) => !cells.includes('') && new Set(cells).size === cells.length;

/** Like ids, though a row may be repeated for each of its links. */
export const areLabels = (cells: Cells) => !cells.includes('') && 2 * new Set(cells).size > cells.length;

/** The same for "3" and "3.0", and for "a" and "A". */
export const keyOf = (cell: string) =>
  cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^\d+\.(0+|\d+e\+\d+)$/, (number) => `${Number(number)}`);

/** How the cells of a column name other rows. */
export interface References {
  /** The share of the filled cells that name only rows. */
  readonly share: number;
  /** Set if all name earlier rows, or all later ones. */
  readonly role?: 'predecessors' | 'successors';
}

/** Judges columns as links to the rows that `labels` name. */
export function referencesTo(...labels: Cells[]): (cells: Cells) => References {
  const rowOf = new Map(labels.flatMap((cells) => cells.map((cell, row) => [keyOf(cell), row] as const)));
  rowOf.delete('');
  const find = (word: string) => rowOf.get(keyOf(word.trim()));
  const rowsIn = (word: string) => {
    const row = find(word) ?? find(word.replace(/(FS|SS|FF|SF)?([+-].*)?$/, ''));
    return row === undefined && /^\p{Lu}+$/u.test(word) ? [...word].map(find) : [row];
  };
  const rowsOf = (cell: string) =>
    cell.split(/[,;|、，&/]| and /).flatMap((part) => find(part) ?? (part.match(/[^\s[\]'"]+/g) ?? []).flatMap(rowsIn));
  return (cells) => {
    const offsets: number[][] = [];
    for (let row = 0; row < cells.length && offsets.length < SAMPLE_ROWS; row++) {
      const cell = cells[row];
      if (cell === '' || (cell === '0' && !rowOf.has('0'))) continue;
      offsets.push(rowsOf(cell.slice(0, 500)).map((other = Number.NaN) => other - row));
    }
    const known = offsets.filter((list) => !list.some(Number.isNaN));
    const share = known.length / (offsets.length || 1);
    if (share < 1) return { share };
    if (known.flat().every((offset) => offset < 0)) return { share, role: 'predecessors' };
    return { share, role: known.flat().every((offset) => offset > 0) ? 'successors' : undefined };
  };
}
