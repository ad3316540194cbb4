import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { formatNumber, quote } from '../../text';
import { isNone, parseDuration } from './cells';
import { meaningOf, unitInHeading } from './columns';
import { type LinkTerms, parseLinkType, parseTerms } from './link-terms';
import { DECIMAL_LAG, LinkReader, type WrittenLink } from './links';
import { cellAt, type Row } from './sheet';
import type { Task, TaskTable } from './task-table';

/** A link of a table, before its lag is brought to the table's unit. */
export interface TableLink extends LinkTerms {
  /** An id, or the text as typed. */
  readonly predecessor: string;
  /** The indices of the tasks. `from` is -1 if there is no such predecessor. */
  readonly from: number;
  readonly to: number;
  /** Where the lag stands. */
  readonly row: Row;
  readonly column: number;
  /** The unit in the heading of a column of lags. */
  readonly unit?: string;
}

export interface TableLinks {
  /** For each task, the indices of predecessors that were listed by their ids alone. A large table has few others. */
  readonly plain: readonly (readonly number[])[];
  readonly links: readonly TableLink[];
}

export function checkArcCount(arcs: number): void {
  if (arcs > LIMITS.arcs)
    throw new InputError(`The project has more than ${formatNumber(LIMITS.arcs)} arcs, the limit.`);
}

const isZero = (lag = '0') => parseDuration(lag)?.value === 0;

/** Reads the columns of predecessors and successors, with the columns of types and lags that belong to them. */
export function readTableLinks(table: TaskTable, tasks: readonly Task[]): TableLinks {
  const linkColumns = table.columnsOf('predecessors', 'successors').sort((a, b) => a - b);
  const wbsColumn = table.columnOf('wbs');
  const byPosition = linksByPosition(table, tasks);
  if (byPosition)
    table.note('The tasks have no ids, so a number among the predecessors is read as a place in the list, from 1.');
  // A summary may have a name and no id.
  const named = tasks.map(({ id, name, row }, index) => ({
    id: id || name,
    name,
    code: byPosition ? String(index + 1) : cellAt(row, wbsColumn),
  }));
  let reader: LinkReader | undefined;
  const indexOf = new Map(named.map(({ id }, index) => [id, index]));
  const decimalComma = hasDecimalCommas(
    linkColumns.flatMap((column) => tasks.map(({ row }) => cellAt(row, column))),
    decimalCommaInNumbers(table),
  );
  const noted = new Set<string>();
  const noteOnce = (text: string, cell: string) => {
    if (!noted.has(text)) table.note(`${text}, as in ${quote(cell)}.`);
    noted.add(text);
  };

  const labels = new Set(named.flatMap(({ id, name }) => [id.toLowerCase(), name.toLowerCase()]));
  const isLabel = (text: string) => labels.has(text.toLowerCase());
  /** "A-C" may stand for two activities or three, and "2-5" also for a lead of 5. */
  const mayBeRange = (item: string) => {
    const [, first, last] = /^(\d+|\p{L}) ?[-–] ?(\d+|\p{L})$/u.exec(item.trim()) ?? [];
    const gap = (indexOf.get(last) ?? Number.NaN) - (indexOf.get(first) ?? Number.NaN);
    return gap > (/\d/.test(last) ? 0 : 1) && !isLabel(item.trim());
  };

  function readCell(id: string, row: Row, column: number): WrittenLink[] {
    const cell = table.text(row, column);
    if (cell === '' || (/^(project )?(start|begin|beginning|end|finish)$/i.test(cell) && !isLabel(cell))) return [];
    reader ??= new LinkReader(named);
    if (cell.length > LIMITS.arcs) checkArcCount(cell.split(/[\s,;]+(?![SF]{2}\b)/, LIMITS.arcs + 1).length);
    const { links: written, isRunTogether } = reader.readLoosely(cell, decimalComma);
    const refuse = (cause: string) =>
      table.report(row, column, `${quote(id)} has the ${table.columns[column].role?.slice(0, -1)} ${cause}`);
    const unknown = written.find((link) => !indexOf.has(link.id));
    if (isRunTogether) noteOnce('Letters that are run together are read as one id each', cell);
    const range = cell.split(/[,;]/).find(mayBeRange);
    if (unknown) refuse(reader.explain(cell, unknown.id));
    else if (range)
      refuse(`${quote(range.trim())}, which may be a range. List each id, or write a lead with its type, as in FS-2.`);
    else if (decimalComma === undefined && DECIMAL_LAG.test(cell) && reader.read(cell, true).length < written.length) {
      const advice = 'Write the lag with a decimal point, or put a space after the comma.';
      refuse(`${quote(cell)}, whose comma may mark decimals or part two links. ${advice}`);
    } else if (written.some(({ type, lag }) => !type && lag && indexOf.has(lag.replace('-', '')))) {
      noteOnce('A number after + or - is read as a lag, not as another activity', cell);
    }
    return written;
  }

  /** Undefined unless the cell holds nothing but ids. */
  function readPlainCell(cell: string): number[] | undefined {
    if (/^$|['"]/.test(cell) || cell.length > LIMITS.arcs) return undefined;
    const indices = cell.split(/[,;] ?/).map((id) => (id === '' ? -1 : (indexOf.get(id) ?? -1)));
    return indices.includes(-1) ? undefined : indices;
  }

  const plain = tasks.map((): number[] => []);
  const links: TableLink[] = [];
  let arcs = 0;
  const count = (more: number) => {
    arcs += more;
    checkArcCount(arcs);
  };
  // Where two rows share an id, a fault may have to name the cell that uses it.
  const areUnique = indexOf.size === tasks.length;
  for (const column of linkColumns) {
    const isForward = table.columns[column].role === 'successors';
    const termColumns = table
      .columnsOf('linkType', 'lag')
      .filter((other) => table.ownerOf(other, linkColumns) === column);
    for (const [index, { id, rows }] of tasks.entries()) {
      for (const row of rows) {
        const listed = areUnique && table.isEmpty(row, termColumns) && readPlainCell(cellAt(row, column));
        if (listed) {
          count(listed.length);
          for (const other of listed) plain[isForward ? other : index].push(isForward ? index : other);
          continue;
        }
        let placed: PlacedLink[] = readCell(id, row, column);
        count(placed.length);
        for (const termColumn of termColumns) placed = withTerms(placed, table, id, row, termColumn);
        for (const { id: otherId, type, lag, unit, column: lagColumn = column } of placed) {
          const other = indexOf.get(otherId) ?? -1;
          if (byPosition && other >= index) {
            const advice = 'Add a column of ids that holds the numbers.';
            table.report(
              row,
              column,
              `The tasks have no ids, and ${quote(cellAt(row, column))} is not an earlier place in the list. ${advice}`,
            );
          }
          if (!isForward)
            links.push({ predecessor: otherId, from: other, to: index, type, lag, unit, row, column: lagColumn });
          else if (other >= 0)
            links.push({ predecessor: id, from: index, to: other, type, lag, unit, row, column: lagColumn });
        }
      }
    }
  }
  return { plain, links };
}

/** Whether names were copied from a planning tool without the row numbers that their links use. */
function linksByPosition(table: TaskTable, tasks: readonly Task[]): boolean {
  if (table.nameColumn >= 0 || table.columnsOf('successors', 'wbs').length > 0) return false;
  const cells = table.columnsOf('predecessors').flatMap((column) => tasks.map(({ row }) => cellAt(row, column)));
  const numbers = tasks.map(({ row }) => Number(/\d+$/.exec(row.place)?.[0]));
  return (
    cells.some((cell) => /^[1-9]/.test(cell)) &&
    cells.every((cell) => isNone(cell) || /^\d/.test(cell)) &&
    tasks.every(({ id }) => /^\p{L}/u.test(id)) &&
    // An empty row may or may not have been counted.
    numbers.every((number, index) => number === numbers[0] + index)
  );
}

/** Undefined if nothing tells. */
const decimalCommaInNumbers = ({ decimalMark, separator }: TaskTable) =>
  decimalMark ? decimalMark === ',' : separator === ',' ? false : undefined;

/** Whether "1SS+2,5" has the lag 2.5, judged by how the table writes its other lists and numbers. */
function hasDecimalCommas(cells: readonly string[], inNumbers: boolean | undefined): boolean | undefined {
  const listsBySemicolon = cells.some((cell) => cell.includes(';'));
  const listsByComma = cells.some((cell) => /,(?![^(]{0,20}\))/.test(cell) && !DECIMAL_LAG.test(cell));
  if (listsBySemicolon !== listsByComma) return listsBySemicolon || (inNumbers ? undefined : false);
  return inNumbers;
}

type PlacedLink = WrittenLink & Partial<Pick<TableLink, 'column' | 'unit'>>;

/** Adds what a cell of types or lags says: one entry for all links of the row, or one for each. */
function withTerms(links: PlacedLink[], table: TaskTable, id: string, row: Row, column: number): PlacedLink[] {
  const { role, name } = table.columns[column];
  const cell = table.text(row, column);
  if (isNone(cell)) return links;
  const refuse = (cause: string) => {
    const what = role === 'lag' ? 'lag' : 'link type';
    table.report(row, column, `${quote(id)} has the ${what} ${quote(cell)}, ${cause}.`);
    return links;
  };
  const isOneNumber = /^[^,]*\d,\d[^,]*$/.test(cell) && (links.length < 2 || decimalCommaInNumbers(table));
  const entries = cell.split(cell.includes(';') || isOneNumber ? ';' : /[,\n]/).map((entry): LinkTerms | undefined => {
    const text = entry.trim();
    if (isNone(text)) return {};
    const type = parseLinkType(text);
    return type ? { type } : (parseTerms(text) ?? (role === 'lag' ? { lag: text } : undefined));
  });
  if (!entries.every((entry) => entry !== undefined)) return refuse('which is not FS, SS, FF or SF');
  if (links.length === 0) return entries.every(({ lag }) => isZero(lag)) ? links : refuse('but no link');
  if (entries.length > 1 && entries.length !== links.length) return refuse('but not as many links');
  const termsOf = (place: number) => entries[entries.length > 1 ? place : 0];
  const differs = (link: LinkTerms, { type, lag }: LinkTerms) =>
    (type && link.type && type !== link.type) || (!isZero(lag) && !isZero(link.lag) && lag !== link.lag);
  if (links.some((link, place) => differs(link, termsOf(place)))) return refuse('but its link states another');
  return links.map((link, place) => {
    const { type = link.type, lag = '0' } = termsOf(place);
    if (isZero(lag)) return { ...link, type };
    const signed = meaningOf(name) === 'lead' ? `-${lag.replace(/^-/, '')}` : lag;
    return { ...link, type, lag: signed, column, unit: unitInHeading(name) };
  });
}
