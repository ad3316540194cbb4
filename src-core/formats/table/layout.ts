// Where a table stands in its sheet: its headings, its body, and the text around it.
import { maxOf, range } from '../../numbers';
import { isNone, parseDuration, timeUnitOf } from './cells';
import {
  headerScore,
  isCapacityLabel,
  isFooterLabel,
  type Meaning,
  meaningOf,
  splitCapacity,
  wordsOf,
} from './columns';
import { cellAt, findHeader, ROWS_ABOVE_HEADER, type Row, type Sheet } from './sheet';

export interface Body {
  /** What stands under the header, apart from the capacity row, repeats of the header and the footer. */
  readonly rows: readonly Row[];
  readonly capacityRow?: Row;
  /** By resource, from a second table under the first. */
  readonly capacities: ReadonlyMap<string, string>;
  /** The notes under the table. */
  readonly footer: readonly Row[];
}

const filledCells = (row: Row) => row.cells.filter((cell) => !isNone(cell));
const hasNumber = (row: Row) => row.cells.some((cell) => parseDuration(cell));
const LABELS: readonly (Meaning | undefined)[] = ['id', 'activity', 'name', 'description', 'predecessors'];

/** The index of the row of headings, or of the lower of two; -1 if there is none. */
export function headerOf({ rows }: Sheet): number {
  const known = findHeader(rows).header;
  if (known >= 0) return continuesHeader(rows[known], rows[known + 1]) ? known + 1 : known;
  // In an unknown language, the header is the row of words above the first row with a number.
  const first = rows.slice(0, ROWS_ABOVE_HEADER).findIndex((row) => filledCells(row).length > 1 && hasNumber(row));
  return first > 0 && filledCells(rows[first - 1]).length >= filledCells(rows[first]).length ? first - 1 : -1;
}

function continuesHeader(upper: Row, lower: Row | undefined): boolean {
  if (!lower || hasNumber(lower) || lower.cells.some(isCapacityLabel)) return false;
  const added = [...lower.cells.keys()].filter(
    (column) => !isNone(lower.cells[column]) && lower.cells[column] !== cellAt(upper, column),
  );
  const first = upper.cells.findIndex((cell) => cell !== '');
  return (
    added.length > 0 && added.every((column) => column !== first && !LABELS.includes(meaningOf(cellAt(upper, column))))
  );
}

/** The row above the header, if it belongs to the header. */
export function upperHeaderOf({ rows }: Sheet, header: number): Row | undefined {
  const [upper, lower] = [rows[header - 1], rows[header]];
  if (!upper || hasNumber(upper) || new Set(filledCells(upper)).size < 2) return undefined;
  const headings = filledCells(lower);
  const fillsGap = upper.cells.some((cell, column) => meaningOf(cell) && cellAt(lower, column) === '');
  const groupsRepeats = new Set(headings).size < headings.length && cellAt(upper, 0) === '';
  return fillsGap || groupsRepeats || (headerScore(upper.cells) > 0 && continuesHeader(upper, lower))
    ? upper
    : undefined;
}

/** One for each column. Two rows of headings are joined, as "Crash" above "Time". */
export function headingsOf(sheet: Sheet, header: number): readonly string[] {
  const lower = sheet.rows[header];
  if (!lower) return range(maxOf(sheet.rows, ({ cells }) => cells.length, 0)).map(() => '');
  const upper = upperHeaderOf(sheet, header);
  if (!upper) return lower.cells;
  let group = '';
  return range(Math.max(upper.cells.length, lower.cells.length)).map((column) => {
    const own = isNone(cellAt(lower, column)) ? '' : cellAt(lower, column);
    group = cellAt(upper, column) || (own && group);
    if (!own || !group || own === group) return own || group;
    // A unit under "Crew (4)" must not hide the capacity.
    if (splitCapacity(cellAt(upper, column))) return group;
    const joined = `${group} ${own}`;
    const isQualified = ['cost', 'crash', 'result'].includes(meaningOf(joined) ?? '') || timeUnitOf(wordsOf(own));
    return !isQualified && (meaningOf(own) || meaningOf(group) === 'resourceNames') ? own : joined;
  });
}

export function bodyOf(sheet: Sheet, header: number): Body {
  const { rows } = sheet;
  const meanings = headingsOf(sheet, header).map(meaningOf);
  const [duration, id] = [meanings.indexOf('duration'), meanings.indexOf('id')];
  const labelsOf = (row: Row) => [row.cells.find((cell) => !isNone(cell)) ?? '', cellAt(row, id)];
  const isCapacityRow = (row: Row) =>
    !parseDuration(cellAt(row, duration)) && labelsOf(row).some(isCapacityLabel) && !isCapacityHeader(row);
  const capacityRow = header < 0 ? undefined : (rows.slice(header + 1).find(isCapacityRow) ?? rows.find(isCapacityRow));
  const isHeader = (row: Row) =>
    header >= 0 && rows[header].cells.every((cell, column) => cell === cellAt(row, column));
  const below = rows.slice(header + 1).filter((row) => row !== capacityRow && !isHeader(row));
  const listed = capacityTableIn(below);
  const others = below.filter((row) => !listed.has(row));
  const end = footerStart(others);
  const capacities = new Map([...listed].slice(1).map((row) => filledCells(row) as [string, string]));
  return { capacityRow, capacities, rows: others.slice(0, end), footer: others.slice(end) };
}

function isCapacityHeader(row: Row): boolean {
  const cells = row.cells.filter(Boolean);
  return cells.length === 2 && isCapacityLabel(cells[1]) && meaningOf(cells[0]) === 'resourceNames';
}

/** A header such as "Resource, Capacity", and the pairs of a name and a number under it. */
function capacityTableIn(rows: readonly Row[]): Set<Row> {
  const start = rows.findIndex(isCapacityHeader);
  if (start < 0) return new Set();
  const end = rows.findIndex((row, index) => index > start && (filledCells(row).length !== 2 || !hasNumber(row)));
  return new Set(rows.slice(start, end < 0 ? undefined : end));
}

/** A last activity that lacks its duration is a fault to report, so the footer must begin with clear prose. */
function footerStart(rows: readonly Row[]): number {
  const firstCell = (row: Row) => filledCells(row)[0] ?? '';
  // "Project duration, 14" is a result, but "Notes, 2" may be a task.
  const isResult = (row: Row) =>
    filledCells(row).length <= 2 && /[\s:]/.test(firstCell(row)) && isFooterLabel(firstCell(row));
  const isTask = (row: Row) => filledCells(row).length > 1 && hasNumber(row) && !isResult(row);
  const tasks = rows.slice(0, rows.findLastIndex(isTask) + 1);
  if (tasks.length === 0 || tasks.length === rows.length) return rows.length;
  const labels = new Set(tasks.flatMap((row) => filledCells(row).slice(0, 2)));
  const hasShortIds = tasks.every((row) => !firstCell(row).includes(' '));
  const isProse = (row: Row) => {
    const [text = '', ...others] = filledCells(row);
    if (isResult(row)) return true;
    if (others.some((cell) => labels.has(cell))) return false;
    const isSentence = text.split(' ', 3).length > 2 && (hasShortIds || /[.!]$/.test(others.at(-1) ?? text));
    return isSentence || isFooterLabel(text) || /^[*#(]|[:：。]$|: /.test(text);
  };
  const start = rows.slice(tasks.length).findIndex(isProse);
  return start < 0 ? rows.length : tasks.length + start;
}
