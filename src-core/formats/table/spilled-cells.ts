import { minOf } from '../../numbers';
import { listWords, quote } from '../../text';
import { isNone, parseDuration } from './cells';
import { LinkReader } from './links';
import { cellAt, type Row } from './sheet';
import { DURATION_ROLES, type TaskTable } from './task-table';

/** The rows of the table, with each list that lacked its quotes back in one cell. Reports other cells past the end. */
export function joinSpilledCells(table: TaskTable): Row[] {
  const { body, columns, idColumn, nameColumn } = table;
  const width = columns.findLastIndex(({ name, role }) => name !== '' || role !== 'ignore') + 1;
  const shortest = Math.max(
    columns.length,
    minOf(body, ({ cells }) => cells.length),
  );
  const linkColumn = table.columnOf('predecessors', 'successors');
  const isBeforeNumbers = table.columnsOf(...DURATION_ROLES, 'resource', 'release').includes(linkColumn + 1);
  let reader: LinkReader | undefined;
  const isLink = (cell: string) => {
    reader ??= new LinkReader(
      body.map((row) => ({ id: table.text(row, idColumn), name: table.text(row, nameColumn) })),
    );
    return reader.isList(cell);
  };

  /** How many of the cells after the list belong to it. */
  function countSpilled(row: Row, excess: number): number {
    if (linkColumn < 0 || isNone(cellAt(row, linkColumn))) return 0;
    const isLast = linkColumn === width - 1;
    // An empty cell past the end may be a stray separator, so it is no reason to take a number for a link.
    const room = isBeforeNumbers ? Infinity : Math.max(excess, row.cells.length - shortest);
    let count = 0;
    for (; count < room; count++) {
      const cell = cellAt(row, linkColumn + count + 1);
      const fits = count < excess || (!parseDuration(cell) && (isBeforeNumbers || !holdsIds(linkColumn + 1)));
      if (!fits || (cell === '' ? !isLast || count >= excess : !isLink(cell))) break;
    }
    return count;
  }
  const holdsIds = (column: number) => /^(id|name|wbs|predecessors|successors)$/.test(columns[column]?.role ?? '');

  const joined: string[] = [];
  const rows = body.map((original) => {
    const excess = original.cells.findLastIndex((cell) => cell !== '') + 1 - width;
    const count = countSpilled(original, excess);
    let row = join(original, linkColumn, count);
    const rest = row.cells.slice(width);
    if (columns[width - 1]?.role === 'resourceNames' && !rest.some((cell) => parseDuration(cell)))
      row = join(row, width - 1, excess - count);
    if (row !== original) joined.push(row.place);
    const extra = row.cells.findIndex((cell, column) => column >= columns.length && cell !== '');
    const advice = 'Put a list of predecessors in quotes, or give the column a heading.';
    if (extra >= 0) table.report(row, extra, `${quote(row.cells[extra])} stands beyond the last column. ${advice}`);
    return row;
  });
  if (joined.length > 0) table.note(`A list that runs on into the next cells is read as one, in ${listWords(joined)}.`);
  return rows;
}

function join(row: Row, column: number, count: number): Row {
  if (count <= 0) return row;
  const list = row.cells.slice(column, column + count + 1).filter((cell) => cell !== '');
  return {
    ...row,
    cells: row.cells.toSpliced(column, count + 1, list.join(', ')),
    indents: row.indents?.toSpliced(column + 1, count),
  };
}
