import { decodeText } from '../../formats/decode';
import { linesOf } from '../../formats/lines';
import { parseNumber } from '../../formats/table/cells';
import { csvRecords, refuseLongLines, SEPARATOR_LINE } from '../../formats/table/delimited';
import { unescapeCell } from '../../formats/table/escape';
import { MAX_COLUMNS, ROWS_ABOVE_HEADER } from '../../formats/table/sheet';
import { InputError, isInputError, messageOf } from '../../input-error';
import { maxOf, range } from '../../numbers';
import { formatNumber } from '../../text';
import { headerScore } from './columns';

export interface ResultRow {
  /** Where the user finds it: "line 4" of a CSV file, "entry 4" of JSON. */
  readonly place: string;
  readonly cells: readonly string[];
}

export interface ResultTable {
  /** "Column 1" and so on if the file has no header. */
  readonly titles: readonly string[];
  readonly hasHeader: boolean;
  readonly rows: readonly ResultRow[];
}

const SEPARATORS = ['\t', ';', ',', '|', ' '];
const MAX_ROWS = 500_000;

/** Reads CSV with any usual separator and encoding, columns set apart by spaces, or JSON like that of `bench`. */
export function readResultTable(bytes: Uint8Array): ResultTable {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new InputError('This is a workbook or an archive. Save the results as CSV.');
  }
  const text = decodeText(bytes).replace(/\p{Cc}\[[\d;]*m/gu, '');
  const table = /^\s*(\{\s*"|\[\s*\{)/.test(text) ? jsonTable(text) : textTable(text);
  if (table.rows.length === 0) throw new InputError('The file holds no rows of results.');
  if (table.rows.length > MAX_ROWS)
    throw new InputError(`There are more than ${formatNumber(MAX_ROWS)} rows, the limit.`);
  return table;
}

function* spacedRecords(text: string) {
  for (const { number, text: content } of linesOf(text)) {
    yield { line: number, cells: (content.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1')) };
  }
}

function rowsOf(text: string, separator: string, limit: number): ResultRow[] {
  const rows: ResultRow[] = [];
  for (const record of separator === ' ' ? spacedRecords(text) : csvRecords(text, separator)) {
    const cells = record.cells.map((cell) => unescapeCell(cell.trim()));
    const isComment = /^#\s/.test(cells.join(' ')) && cells[0] !== '#' && headerScore(cells) < 2;
    if (isComment || cells.every((cell) => /^[-=:+]*$/.test(cell))) continue;
    if (rows.push({ place: `line ${record.line}`, cells }) >= limit) break;
  }
  return rows;
}

const widthOf = ({ cells }: ResultRow) => cells.findLastIndex(Boolean) + 1;
const hasNumber = ({ cells }: ResultRow) => cells.some((cell) => parseNumber(cell) !== undefined);

/** How well a separator fits the first rows, and which of them is the header. */
function layoutOf(text: string, separator: string) {
  let rows: ResultRow[] = [];
  let fault: unknown;
  try {
    rows = rowsOf(text, separator, ROWS_ABOVE_HEADER);
  } catch (error) {
    if (!isInputError(error)) throw error;
    fault = error;
    // The first line may still show that this is the separator, and so that the fault is real.
    rows = [{ place: '', cells: text.trimStart().split('\n', 1)[0].split(separator) }];
  }
  const scores = rows.map((row) => (widthOf(row) > 1 ? headerScore(row.cells.slice(0, MAX_COLUMNS)) : 0));
  const score = Math.max(0, ...scores);
  const data = rows.findIndex((row) => widthOf(row) > 1 && hasNumber(row));
  const isAboveData = data > 0 && widthOf(rows[data - 1]) > 1;
  const header = score > 1 ? scores.indexOf(score) : isAboveData ? data - 1 : -1;
  const filled = rows.filter((row) => widthOf(row) > 1).length;
  // Spaces split titles and notes too, so they count only if no other separator splits the rows.
  const fit = separator === ' ' ? Math.min(score, 1.5) * Number(filled > 1) : filled > 1 || fault ? score + 1.6 : score;
  return { separator, header, first: header < 0 ? Math.max(0, data) : header + 1, fit, filled };
}

function textTable(whole: string): ResultTable {
  refuseLongLines(whole);
  const text = whole.replace(SEPARATOR_LINE, '$1');
  const [{ separator, header, first }] = SEPARATORS.map((each) => layoutOf(text, each)).sort(
    (a, b) => b.fit - a.fit || b.filled - a.filled,
  );
  const all = rowsOf(text, separator, MAX_ROWS + ROWS_ABOVE_HEADER + 1);
  const headings = all[header]?.cells.slice(0, widthOf(all[header]));
  // Files that were joined repeat their header.
  const rows = all.slice(first).filter(({ cells }) => !headings?.every((title, column) => title === cells[column]));
  const width = headings?.length ?? Math.min(MAX_COLUMNS, maxOf(rows, widthOf, 0));
  return {
    titles: range(width).map((column) => headings?.[column] || `Column ${column + 1}`),
    hasHeader: header >= 0,
    rows,
  };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function cellOf(value: unknown): string {
  return value === null || value === undefined ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** `bench --json` gives the starts within a list of activities. */
function fieldsOf(entry: unknown): [string, unknown][] {
  return Object.entries(isObject(entry) ? entry : {}).map(([key, value]) =>
    Array.isArray(value) && isObject(value[0]) && 'start' in value[0]
      ? ['starts', value.map((each) => each?.start)]
      : [key, value],
  );
}

/** A list of objects, or an object that holds one. The method and seed beside the list apply to every entry. */
function jsonTable(text: string): ResultTable {
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The JSON is faulty. ${messageOf(error)}`);
  }
  const outer = isObject(root) ? root : {};
  const lists = [root, outer.instances, outer.results, ...Object.values(outer)];
  const list = lists.find((value): value is unknown[] => Array.isArray(value) && isObject(value[0])) ?? [];
  const shared = Object.entries(outer).filter(([key, value]) => /^(method|seed)$/.test(key) && !isObject(value));
  const entries = list.map((entry) => new Map([...shared, ...fieldsOf(entry)]));
  const titles = [...new Set(entries.flatMap((entry) => [...entry.keys()]))].slice(0, MAX_COLUMNS);
  return {
    titles,
    hasHeader: true,
    rows: entries.map((entry, index) => ({
      place: `entry ${index + 1}`,
      cells: titles.map((title) => cellOf(entry.get(title))),
    })),
  };
}
