import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { formatNumber, listWords, quote } from '../../text';
import { headerScore } from './columns';

export interface Row {
  /** Where the user finds it: "line 4" of a text, "row 4" of a workbook. */
  readonly place: string;
  /** Trimmed. */
  readonly cells: readonly string[];
  /** For each cell, the blanks that were trimmed from its start. Absent if no cell is indented. */
  readonly indents?: readonly number[];
}

/** The cells of a table as read from its file, without the empty rows. */
export interface Sheet {
  /** Empty unless the file is a workbook. */
  readonly name: string;
  readonly rows: readonly Row[];
  /** What parts the cells of a text file. */
  readonly separator?: string;
  /** Why its rows were not read. */
  readonly refusal?: string;
  /** Hidden or too wide, and so read only if it is asked for or no other sheet holds a task table. */
  readonly isUnlikely?: boolean;
  /** What was assumed or left out in reading the cells. */
  readonly notes?: readonly string[];
}

export const ROWS_ABOVE_HEADER = 50;
export const MAX_ROWS = LIMITS.activities + 2 * ROWS_ABOVE_HEADER;
export const MAX_COLUMNS = 256;
export const TOO_MANY_ROWS = `The table has more than ${formatNumber(LIMITS.activities)} activities, the limit.`;
export const TOO_MANY_COLUMNS = `There are more than ${MAX_COLUMNS} columns; the limit is ${LIMITS.resources} resources.`;

export const cellAt = (row: Row | undefined, column: number) => row?.cells[column] ?? '';

/** Undefined for an empty row, a divider line or a comment. */
export function rowOf(place: string, texts: readonly string[]): Row | undefined {
  const width = texts.findLastIndex((text) => text.trim() !== '') + 1;
  if (width > MAX_COLUMNS) throw new InputError(`${place}: ${TOO_MANY_COLUMNS}`);
  const cells = texts.slice(0, MAX_COLUMNS).map((text) => text.trim());
  const isDivider = cells.every((cell) => /^(:?[-=]+:?|```\w*)?$/.test(cell));
  if (isDivider || (width === 1 && cells[0].startsWith('# '))) return undefined;
  const indents = cells.map((cell, column) => (cell ? texts[column].search(/\S/) : 0));
  return indents.some(Boolean) ? { place, cells, indents } : { place, cells };
}

/** The row most like a header, or -1. */
export function findHeader(rows: readonly Row[]): { header: number; score: number } {
  const scores = rows.slice(0, ROWS_ABOVE_HEADER).map(({ cells }) => headerScore(cells));
  const score = Math.max(0, ...scores);
  return { header: score > 0 ? scores.indexOf(score) : -1, score };
}

/** As a spreadsheet names it: A, B, ..., AA. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function otherSheetsNote(sheets: readonly Sheet[]): string[] {
  if (sheets.length === 0) return [];
  const list = listWords(sheets.map(({ name }) => quote(name)));
  return [sheets.length === 1 ? `The sheet ${list} was left out.` : `The sheets ${list} were left out.`];
}
