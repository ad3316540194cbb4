import { areArrows } from './arrow-cell';
import { assign, type Candidate, free, has, hasLinks, type Table, withRole } from './candidate';
import { parseDuration } from './cells';
import type { Meaning } from './columns';
import { areDates, areIds, areNumbers, areTimes, type Cells, filled } from './contents';

/** Arrows whose nodes stand under "Predecessor" and "Successor", or in the first two columns without a heading. */
export function assignNumberedNodes(table: Table): void {
  const headed = [free(table, 'predecessors')[0], free(table, 'successors')[0]];
  const [from, to] = headed.some(Boolean)
    ? headed
    : free(table, undefined).filter(({ heading, cells }) => !heading && areTimes(cells));
  if (!from || !to || has(table, 'from', 'to', 'predecessors', 'successors') || areIds(from.cells)) return;
  const areArrows = from.cells.every((cell, row) => /^\d+$/.test(cell) && Number(cell) < Number(to.cells[row]));
  const hasNumberedRows = table.some(
    (column) => column.index < from.index && areNumbers(column.cells) && areIds(column.cells),
  );
  if (!areArrows || hasNumberedRows || !isConnected(from.cells, to.cells)) return;
  assign('from', from);
  assign('to', to);
}

export function assignArrows(table: Table): void {
  if (hasLinks(table)) return;
  const pairs = table.find(
    ({ role, heading, cells }) =>
      !role && /node|event|arrow|\barcs?\b|edge|\bi\W*j\b|activity|from/i.test(heading) && areArrows(cells),
  );
  if (pairs && !has(table, 'from', 'to')) {
    assign('from', pairs);
    return;
  }
  const nodes = (role: 'from' | 'to', meaning: Meaning) =>
    withRole(table, role)[0] ?? free(table, meaning).find(({ cells }) => filled(cells).length > 0 && !areDates(cells));
  const [start, end] = [nodes('from', 'start'), nodes('to', 'end')];
  const isNetwork = start && end && !areStartsAndEnds(table, start, end) && isConnected(start.cells, end.cells);
  const [from, to] = isNetwork ? [start, end] : [nodes('from', 'from'), nodes('to', 'to')];
  if (
    !from ||
    !to ||
    (from.meaning === 'from' &&
      !has(table, 'from') &&
      areStartsAndEnds(table, from, to) &&
      !isConnected(from.cells, to.cells))
  )
    return;
  assign('from', from);
  assign('to', to);
}

/** Whether the two columns are a duration apart in every row, counting the last day or not. */
function areStartsAndEnds(table: Table, start: Candidate, end: Candidate): boolean {
  const durations = withRole(table, 'duration')[0]?.cells;
  const gaps = durations?.map(
    (cell, row) => (parseDuration(cell)?.value ?? 0) - (Number(end.cells[row]) - Number(start.cells[row])),
  );
  return gaps !== undefined && [0, 1].some((gap) => gaps.every((other) => Math.abs(other - gap) < 1e-6));
}

/** Whether the arrows leave one first node and reach one last node. */
function isConnected(tails: Cells, heads: Cells): boolean {
  const [starts, ends] = [new Set(tails), new Set(heads)];
  const onlyIn = (nodes: Set<string>, others: Set<string>) => [...nodes].filter((node) => !others.has(node)).length;
  return onlyIn(starts, ends) === 1 && onlyIn(ends, starts) === 1;
}
