import { sumOf } from '../../numbers';
import { isNone, parseDuration } from './cells';
import { isTotalLabel } from './columns';
import { cellAt, type Row } from './sheet';
import { DURATION_ROLES, type Task, type TaskTable } from './task-table';

/** The rows without those that add up the others. */
export function withoutTotals(table: TaskTable, rows: readonly Row[]): Row[] {
  const linkColumns = table.columnsOf('predecessors', 'successors');
  const durationColumn = table.columnOf('duration', 'likely');
  const isTotal = (row: Row) =>
    isTotalLabel(row.cells.find((cell) => !isNone(cell))?.replace(/^'.*/s, '') ?? '') &&
    table.isEmpty(row, linkColumns);
  const durationOf = (row: Row) => parseDuration(cellAt(row, durationColumn))?.value;
  const tasks = new Set(rows.filter((row) => !isTotal(row)));
  if (tasks.size === rows.length) return [...rows];
  const sum = Number(sumOf(tasks, (row) => durationOf(row) ?? 0).toPrecision(12));
  // With summaries among the rows, the durations add up to more than any total.
  const hasOutline =
    table.columnsOf('outline', 'wbs').length > 0 ||
    rows.some((row) => /^\d+\.0*[1-9]/.test(cellAt(row, table.idColumn)));
  return rows.filter((row) => {
    if (tasks.has(row)) return true;
    if ((durationOf(row) ?? sum) === sum || (hasOutline && row === rows.at(-1))) {
      table.note(`The totals in ${row.place} were left out.`);
      return false;
    }
    const advice = 'Delete the row, or rename it if it is an activity.';
    table.report(row, table.idColumn, `This looks like a total, but the durations add up to ${sum}. ${advice}`);
    return true;
  });
}

/** A row that repeats a task, or has no id, and differs only by a link or a resource adds that to the task. */
export function tasksOf(table: TaskTable, rows: readonly Row[]): Task[] {
  const lists = table.columnsOf('predecessors', 'successors', 'resourceNames');
  const terms = table.columnsOf('linkType', 'lag');
  const fixed = table.columnsOf('name', ...DURATION_ROLES, 'unit', 'release', 'resource', 'from', 'to', 'wbs');
  const addsTo = ({ row: first }: Task, row: Row) =>
    !table.isEmpty(first, lists) &&
    !table.isEmpty(row, lists) &&
    [...lists, ...terms].some((column) => cellAt(row, column) !== cellAt(first, column)) &&
    fixed.every((column) => ['', cellAt(first, column)].includes(cellAt(row, column)));
  const tasks: (Task & { rows: Row[] })[] = [];
  const byId = new Map<string, (typeof tasks)[number]>();
  let example: Row | undefined;
  for (const row of rows) {
    const id = table.text(row, table.idColumn);
    const earlier = id === '' ? (table.isEmpty(row, fixed) ? tasks.at(-1) : undefined) : byId.get(id);
    // Where names serve as ids, a name under two summaries is two tasks.
    const isElsewhere =
      earlier !== tasks.at(-1) && Boolean(row.indents?.[table.idColumn] || table.columnsOf('outline').length);
    if (earlier && !isElsewhere && addsTo(earlier, row)) {
      earlier.rows.push(row);
      example ??= row;
      continue;
    }
    const task = { id, name: table.text(row, table.nameColumn), row, rows: [row] };
    tasks.push(task);
    byId.set(id, task);
  }
  if (example) table.note(`Rows that repeat a task add their links or resources to it, as ${example.place} does.`);
  return tasks;
}
