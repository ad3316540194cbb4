import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { formatNumber, quote } from '../../text';
import { isNone, parseDuration } from './cells';
import { meaningOf, unitInHeading } from './columns';
import { unescapeCell } from './escape';
import { type LinkTerms, parseLinkType, parseTerms } from './link-terms';
import { DECIMAL_LAG, LinkReader, type WrittenLink } from './links';
import type { Column } from './mapping';
import { cellAt, type Row } from './sheet';

/** A link of a table, before its lag is brought to the table's unit. */
export interface TableLink extends LinkTerms {
  readonly predecessor: string;
  /** The index of a row. */
  readonly successor: number;
  /** Where the lag stands. */
  readonly row: Row;
  readonly column: number;
  /** The unit in the heading of a column of lags. */
  readonly unit?: string;
}

export interface LinkTable {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly named: readonly { readonly id: string; readonly name: string }[];
  /** Whether the table's other numbers have a decimal comma. Undefined if nothing tells. */
  readonly decimalComma: boolean | undefined;
  report(row: Row, column: number, message: string): void;
  note(text: string): void;
}

const isZero = (lag = '0') => parseDuration(lag)?.value === 0;

/** Reads the columns of predecessors and successors, with the columns of types and lags that belong to them. */
export function readTableLinks(table: LinkTable): TableLink[] {
  const { rows, columns, named, report } = table;
  const columnsOf = (...roles: Column['role'][]) =>
    [...columns.keys()].filter((column) => roles.includes(columns[column].role));
  const linkColumns = columnsOf('predecessors', 'successors');
  const ownerOf = (column: number) => linkColumns.findLast((other) => other < column) ?? linkColumns[0];
  const reader = new LinkReader(named);
  const rowOfId = new Map(named.map(({ id }, index) => [id, index]));
  const decimalComma = hasDecimalCommas(
    linkColumns.flatMap((column) => rows.map((row) => cellAt(row, column))),
    table.decimalComma,
  );
  const links: TableLink[] = [];
  let arcs = 0;
  for (const column of linkColumns) {
    const { role } = columns[column];
    const termColumns = columnsOf('linkType', 'lag').filter((other) => ownerOf(other) === column);
    for (const [index, row] of rows.entries()) {
      const { id } = named[index];
      const cell = unescapeCell(cellAt(row, column));
      const isHuge = cell.split(/[\s,;]+(?![SF]{2}\b)/, LIMITS.arcs + 1).length > LIMITS.arcs;
      const written = isHuge ? [] : reader.read(cell, decimalComma);
      arcs += written.length;
      if (isHuge || arcs > LIMITS.arcs)
        throw new InputError(`The project has more than ${formatNumber(LIMITS.arcs)} arcs, the limit.`);

      const subject = `${quote(id)} has the ${role?.slice(0, -1)}`;
      const unknown = written.find((link) => !rowOfId.has(link.id));
      if (unknown) report(row, column, `${subject} ${reader.explain(cell, unknown.id)}`);
      else if (
        decimalComma === undefined &&
        DECIMAL_LAG.test(cell) &&
        reader.read(cell, true).length < written.length
      ) {
        const advice = 'Write the lag with a decimal point, or put a space after the comma.';
        report(row, column, `${subject} ${quote(cell)}, whose comma may mark decimals or part two links. ${advice}`);
      } else if (written.some(({ type, lag }) => !type && lag && rowOfId.has(lag.replace('-', '')))) {
        table.note(`A number after + or - is read as a lag, not as another activity, as in ${quote(cell)}.`);
      }

      let placed: PlacedLink[] = written;
      for (const termColumn of termColumns) placed = withTerms(placed, table, index, termColumn);
      for (const { id: other, type, lag, unit, column: lagColumn = column } of placed) {
        const predecessor = role === 'predecessors' ? other : id;
        const successor = role === 'predecessors' ? index : rowOfId.get(other);
        if (successor !== undefined) links.push({ predecessor, successor, type, lag, unit, row, column: lagColumn });
      }
    }
  }
  return links;
}

/** Whether "1SS+2,5" has the lag 2.5, judged by how the table writes its other lists and numbers. */
function hasDecimalCommas(cells: readonly string[], inNumbers: boolean | undefined): boolean | undefined {
  const listsBySemicolon = cells.some((cell) => cell.includes(';'));
  const listsByComma = cells.some((cell) => /,(?![^(]{0,20}\))/.test(cell) && !DECIMAL_LAG.test(cell));
  if (listsBySemicolon !== listsByComma) return listsBySemicolon || (inNumbers ? undefined : false);
  return inNumbers;
}

type PlacedLink = WrittenLink & Partial<Pick<TableLink, 'column' | 'unit'>>;

/** Adds what a cell of types or lags says: one entry for all links of the row, or one for each. */
function withTerms(links: PlacedLink[], table: LinkTable, index: number, column: number): PlacedLink[] {
  const row = table.rows[index];
  const { role, name } = table.columns[column];
  const cell = unescapeCell(cellAt(row, column));
  if (isNone(cell)) return links;
  const refuse = (cause: string) => {
    const what = role === 'lag' ? 'lag' : 'link type';
    table.report(row, column, `${quote(table.named[index].id)} has the ${what} ${quote(cell)}, ${cause}.`);
    return links;
  };
  const isOneNumber = /^[^,]*\d,\d[^,]*$/.test(cell) && (links.length < 2 || table.decimalComma);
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
