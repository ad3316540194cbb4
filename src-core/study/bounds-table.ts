import Papa from 'papaparse';
import { faultAt } from '../formats/lines';
import { asDecimal, isLikelyDecimal, isNone, parseNumber } from '../formats/table/cells';
import { unescapeCell } from '../formats/table/escape';
import { InputError } from '../input-error';
import { quote } from '../text';
import type { KnownBounds } from './study';

export interface BoundsRow extends KnownBounds {
  readonly line: number;
  readonly instance: string;
}

/** Column headings in lower case and without punctuation. Earlier patterns take priority. */
const TITLES = {
  name: [/^(file|instance|problem)(name)?$/, /^(name|project|id|instanceid)$/],
  lower: [/^(best(known)?)?(lb|lower(bound)?)(value)?$/],
  upper: [/^(best(known)?(makespan|solution)?|bks|(best)?(ub|upper(bound)?))(value)?$/, /^makespan$/],
  optimum: [/^opt(imum|imal)?(makespan|value|solution)?$/],
};
const SEPARATORS = [',', ';', '\t', '|'];
const ROWS_ABOVE_HEADER = 50;
const IS_TOTAL = /^((grand |sub)?totals?|sum|mean|average):?$/i;
const IS_FLAG = /^(true|false|yes|no|proven)$/i;

const parse = (text: string, delimiter: string, preview = 0) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

/** Trims a cell and removes its quotes, which the CSV parser keeps if a space precedes them. */
const plain = (cell = '') =>
  cell
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .trim();

export function boundsTableHeader(text: string) {
  for (const separator of SEPARATORS) {
    for (const [row, cells] of parse(text, separator, ROWS_ABOVE_HEADER).data.entries()) {
      const titles = cells.map((cell) =>
        cell
          .normalize('NFKC')
          .toLowerCase()
          .replace(/\([^()]*\)|[^a-z0-9]/g, ''),
      );
      // A task table may have a name and a column such as "best", too.
      if (titles.some((title) => /^(duration|predecessors?|successors?)$/.test(title))) return undefined;
      const [name, lower, upper, optimum] = Object.values(TITLES).map(
        (patterns) =>
          patterns.map((pattern) => titles.findIndex((title) => pattern.test(title))).find((at) => at >= 0) ?? -1,
      );
      if (name >= 0 && Math.max(lower, upper, optimum) >= 0) {
        return { separator, row, titles, name, lower, upper, optimum };
      }
    }
  }
  return undefined;
}

export function readBound(cell: string, line: number, what: string, whole = false): number | undefined {
  if (isNone(cell) || /^(#n\/a|\?)$/i.test(cell)) return undefined;
  const value = parseNumber(isLikelyDecimal(cell) ? asDecimal(cell) : cell);
  if (value !== undefined && value >= 0 && Number.isSafeInteger(whole ? value : Math.floor(value))) return value;
  throw faultAt(line, `${what} is ${quote(cell)}, but must be a ${whole ? 'whole ' : ''}number, 0 or more.`);
}

export function* boundsTableRows(text: string): Generator<BoundsRow> {
  const header = boundsTableHeader(text);
  if (!header) {
    throw new InputError(
      'This is not a list of bounds. Give one of PSPLIB\'s, or a CSV with a column "file" and one of "optimum", "bestKnown" and "lowerBound".',
    );
  }
  const { separator, titles } = header;
  const padded = new RegExp(`(^|[${separator}]) *("[^"\n]*") *(?=[${separator}]|$)`, 'gm');
  const { data, errors } = parse(text.replace(padded, '$1$2'), separator);
  const unclosed = errors.find(({ type, row = 0 }) => type === 'Quotes' && row >= header.row)?.row;
  const titleOf = (row: number, column: number) => plain(data[row][column]);
  let next = 1;
  for (const [row, raw] of data.entries()) {
    const line = next;
    next += raw.join('').split('\n').length;
    if (row === unclosed) throw faultAt(line, 'A cell opens with a quotation mark that is not closed at its end.');
    const cells = raw.map((cell) => plain(cell));
    if (row <= header.row || cells.every((cell) => /^[-=:]*$/.test(cell)) || cells[0].startsWith('# ')) continue;
    if (cells.every((cell, column) => cell === titleOf(header.row, column))) continue;
    if (IS_TOTAL.test(cells[header.name] ?? '')) continue;
    if (cells.slice(titles.length).some(Boolean)) throw faultAt(line, 'The row has more cells than the header.');
    const at = (column: number, what: string) => readBound(cells[column] ?? '', line, what);
    const upper = at(header.upper, 'The best known makespan');
    const lower = at(header.lower, 'The lower bound');
    // Next to a makespan column, "optimal" may be a yes/no flag instead of a number.
    const mark = cells[header.optimum] ?? '';
    const isFlag =
      IS_FLAG.test(mark) || (titles[header.optimum] === 'optimal' && header.upper >= 0 && /^[01]$/.test(mark));
    const optimum = isFlag ? (/^[typ1]/i.test(mark) ? upper : undefined) : at(header.optimum, 'The optimum');
    const instance = unescapeCell(cells[header.name] ?? '');
    if (!instance && (upper ?? lower ?? optimum) !== undefined) throw faultAt(line, "The instance's name is missing.");
    if (optimum !== undefined && (optimum < (lower ?? 0) || optimum > (upper ?? Infinity))) {
      throw faultAt(line, `The optimum of ${quote(instance)}, ${optimum}, lies outside its bounds.`);
    }
    yield { line, instance, lowerBound: optimum ?? lower, bestKnown: optimum ?? upper };
  }
}
