import { listWords } from '../../../text';
import { parseNumber } from '../cells';
import { meaningOf, splitCapacity } from '../columns';
import { columnLetter } from '../sheet';

export interface GridRow {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** Row numbers and column indices, all inclusive. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

interface CoveredRow extends GridRow {
  /** By column, the text of a merged cell that reaches down into this row. */
  readonly covered: ReadonlyMap<number, string>;
}

/**
 * Gives a merged value to each row that it covers. Rows that share a merged id are one activity, and two rows that
 * share merged headings are one header. `header` is the header's index in `rows`, or -1.
 */
export function applyMerges(
  rows: readonly GridRow[],
  header: number,
  allMerges: readonly Merge[],
): { rows: readonly GridRow[]; notes: string[] } {
  const merges = allMerges.filter(({ bottom }) => bottom >= (rows[header]?.number ?? 0));
  if (merges.length === 0) return { rows, notes: [] };
  const body = cover(rows, merges).slice(Math.max(0, header));
  const top = rows.slice(0, Math.max(0, header));
  let headings: readonly string[] = [];
  if (header >= 0) {
    const [first] = body.splice(0, 1);
    const hasSecond = body[0]?.covered.size > 0 && body[0].cells.every((cell) => parseNumber(cell) === undefined);
    headings = hasSecond ? joinHeadings(first, body.splice(0, 1)[0], merges) : filledCells(first);
    top.push({ number: first.number, cells: headings });
    // A heading that reaches down into a row of capacities is no value of that row.
    if (!hasSecond && body[0]) body[0] = { ...body[0], covered: new Map() };
  }
  const ranges = merges
    .filter((merge) => merge.top >= (body[0]?.number ?? Infinity) && merge.bottom > merge.top)
    .map(({ top, left, bottom, right }) => `${columnLetter(left)}${top}:${columnLetter(right)}${bottom}`);
  return {
    rows: [...top, ...joinActivities(body, headings.map(meaningOf))],
    notes: ranges.length > 0 ? [`A merged cell holds for every row that it covers: ${listWords(ranges)}.`] : [],
  };
}

function cover(rows: readonly GridRow[], merges: readonly Merge[]): CoveredRow[] {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  const open = new Map<number, { bottom: number; text: string }>();
  return rows.map((row) => {
    const covered = new Map<number, string>();
    for (const [column, { bottom, text }] of open) {
      if (bottom < row.number) open.delete(column);
      else covered.set(column, text);
    }
    while (waiting.at(-1)?.top === row.number) {
      const [{ left, bottom }] = waiting.splice(-1);
      open.set(left, { bottom, text: row.cells[left] });
    }
    return { ...row, covered };
  });
}

function filledCells({ cells, covered }: CoveredRow): string[] {
  const length = Math.max(cells.length - 1, ...covered.keys()) + 1;
  return Array.from({ length }, (_, column) => covered.get(column) ?? cells[column] ?? '');
}

/** "Resources" above "Crew (4)" is "Crew (4)"; "Time" above "Crash" is "Crash Time". */
function joinHeadings(first: CoveredRow, second: CoveredRow, merges: readonly Merge[]): string[] {
  const upper = filledCells(first);
  const spans = merges.filter(({ top }) => top === first.number);
  return Array.from({ length: Math.max(upper.length, second.cells.length) }, (_, column) => {
    const lower = (second.covered.has(column) ? '' : (second.cells[column] ?? '')).trim();
    if (!lower) return upper[column] ?? '';
    const span = spans.find(({ left, right }) => left <= column && column <= right);
    const above = upper[span?.left ?? column] ?? '';
    if (!span) return `${above} ${lower}`.trim();
    const joined = `${lower} ${above}`;
    const standsAlone = splitCapacity(lower) || meaningOf(lower) || !meaningOf(joined);
    return standsAlone ? lower : joined;
  });
}

/** What an empty cell means in a column that lists one entry for each link. */
const LINK_DEFAULTS: Readonly<Record<string, string>> = { lag: '0', lead: '0', linkType: 'FS' };

function joinActivities(body: readonly CoveredRow[], meanings: readonly (string | undefined)[]): GridRow[] {
  const keys = ['id', 'activity', 'name'].map((meaning) => meanings.indexOf(meaning));
  const key = keys.find((column) => column >= 0) ?? 0;
  const duration = meanings.indexOf('duration');
  const groups: CoveredRow[][] = [];
  for (const row of body) {
    const isContinued = row.covered.has(key) && duration >= 0 && (row.covered.has(duration) || !row.cells[duration]);
    if (isContinued) groups.at(-1)?.push(row);
    else groups.push([row]);
  }
  return groups.map((group) => {
    const filled = group.map(filledCells);
    const length = Math.max(...filled.map((cells) => cells.length));
    const cells = Array.from({ length }, (_, column) => {
      const own = filled.filter((_, at) => at === 0 || !group[at].covered.has(column)).map((cells) => cells[column]);
      if (!own.some(Boolean)) return '';
      const fallback = LINK_DEFAULTS[meanings[column] ?? ''];
      return own.flatMap((text) => text || fallback || []).join('; ');
    });
    return { number: group[0].number, cells };
  });
}
