import type { Amount, DraftLink } from '../../project/draft';
import { quote } from '../../text';
import { type OutlineLink, passLinksDown } from '../plan/summaries';
import type { Outline } from './outline';
import { type Predecessors, predecessorsFrom } from './predecessors-cell';
import type { TableLink, TableLinks } from './table-links';
import { labelOf, type Task, type TaskTable } from './task-table';

/** The predecessors of each task, with the links of summaries passed down. `lags` has an entry for each of `links`. */
export function predecessorsOfTasks(
  table: TaskTable,
  tasks: readonly Task[],
  { parents, groups }: Outline,
  { plain, links }: TableLinks,
  lags: readonly Amount[],
): Predecessors[] {
  const linksInto = tasks.map((): DraftLink[] => []);
  const hasSummaries = parents.some((parent) => parent !== undefined);
  const toPass: (OutlineLink & { typed: Amount })[] = [];
  for (const [index, { predecessor, from, to, type = 'FS' }] of links.entries()) {
    const lag = lags[index];
    if (hasSummaries && from >= 0) toPass.push({ from, to, type, lag: Number(lag), typed: lag });
    else linksInto[to].push({ predecessor, type, lag });
  }
  if (!hasSummaries) {
    return linksInto.map((others, task) => {
      const rest = predecessorsFrom(others);
      return {
        ...rest,
        predecessors: [...new Set(plain[task].map((from) => tasks[from].id).concat(rest.predecessors))],
      };
    });
  }

  reportUnclearLinks(table, tasks, links);
  for (const [to, predecessors] of plain.entries())
    for (const from of predecessors) toPass.push({ from, to, type: 'FS', lag: 0, typed: 0 });
  const rows = tasks.map((task, index) => ({ label: labelOf(task), parent: parents[index] }));
  const passed = passLinksDown(rows, toPass);
  for (const note of passed.notes) table.note(note);
  for (const { from, to, type, typed } of passed.links) {
    if (groups.has(from))
      table.report(
        tasks[to].row,
        undefined,
        `The link leads from ${quote(rows[from].label)}, a heading without tasks.`,
      );
    else linksInto[to].push({ predecessor: tasks[from].id, type, lag: typed });
  }
  return linksInto.map(predecessorsFrom);
}

/** Validation finds an id that two activities share, but not one that a summary shares. */
function reportUnclearLinks(table: TaskTable, tasks: readonly Task[], links: readonly TableLink[]): void {
  const firstUse = new Map(tasks.map((task) => [task.id || task.name, task] as const).reverse());
  for (const { from, to, row, column } of links) {
    for (const task of [tasks[from], tasks[to]]) {
      const first = task && !task.rows.includes(row) ? firstUse.get(task.id || task.name) : task;
      if (!first || first === task) continue;
      table.report(
        row,
        column,
        `The link names ${quote(task.id || task.name)}, which stands in ${first.row.place} and ${task.row.place}.`,
      );
    }
  }
}
