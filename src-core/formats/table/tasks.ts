import { type Draft, draftToData } from '../../project/draft';
import { findFaults } from '../../project/validate';
import { listWords, plural, quote } from '../../text';
import { readArrows } from './arrows';
import { findMappingFault, type Mapping } from './mapping';
import { findOutline, type Outline } from './outline';
import { predecessorsOfTasks } from './passed-links';
import { cellAt, type Row, type Sheet } from './sheet';
import { joinSpilledCells } from './spilled-cells';
import { readTableLinks } from './table-links';
import { type NamedResource, readResources } from './table-resources';
import { readTimes, type TaskTimes } from './table-times';
import { tasksOf, withoutTotals } from './task-rows';
import { DURATION_ROLES, type TableFault, type Task, TaskTable } from './task-table';

export type { NamedResource, TableFault };

export interface TableReading {
  /** Keeps invalid cells as typed. Absent if the columns do not describe activities. */
  readonly draft?: Draft;
  readonly faults: readonly TableFault[];
  /** What was assumed, and what was left out. */
  readonly notes: readonly string[];
  readonly namedResources: readonly NamedResource[];
  /** What each row became, by its `place`. The other rows were left out. */
  readonly rowKinds?: ReadonlyMap<string, 'activity' | 'summary' | 'dummy'>;
}

export const describeFault = ({ place, message }: TableFault) => (place ? `${place}: ${message}` : message);

/** The project in `sheet`. A column whose role is still open counts as a resource. */
export function readTasks(name: string, sheet: Sheet, mapping: Mapping): TableReading {
  const refusal = sheet.refusal ?? findMappingFault(mapping.columns);
  if (refusal) return { faults: [{ message: refusal }], notes: [], namedResources: [] };
  const table = new TaskTable(sheet, mapping);
  const rows = withoutTotals(table, joinSpilledCells(table));
  noteIgnoredColumns(table, rows);
  const listed = tasksOf(table, rows);
  const arrows = readArrows(table, listed);
  const tasks = arrows?.tasks ?? listed;
  const written = readTableLinks(table, tasks);
  const links = { ...written, plain: written.plain.map((own, index) => own.concat(arrows?.predecessors[index] ?? [])) };
  const outline = findOutline(table, tasks, links);
  const { times, lags } = readTimes(table, tasks, outline.groups, links.links);
  const predecessors = predecessorsOfTasks(table, tasks, outline, links, lags);

  const kept = [...tasks.keys()].filter((index) => !outline.groups.has(index));
  const leaves = kept.map((index) => tasks[index]);
  const summaries = tasks.filter((_, index) => outline.groups.has(index));
  const { resources, named, demands } = readResources(table, leaves, summaries);
  const activities = kept.map((index, place) => ({
    id: tasks[index].id,
    name: tasks[index].name,
    ...withSummaryRelease(times, outline, index),
    ...predecessors[index],
    demands: demands[place],
  }));
  const draft = { name, resources, activities };
  validate(table, draft, leaves);
  askForCapacities(table, named);
  const rowKinds = new Map<string, 'activity' | 'summary' | 'dummy'>();
  // Of the listed tasks, those that are neither a summary nor a leaf are dummy arrows.
  for (const [kind, group] of [
    ['dummy', listed],
    ['summary', summaries],
    ['activity', leaves],
  ] as const)
    for (const task of group) for (const { place } of task.rows) rowKinds.set(place, kind);
  return { draft, faults: table.faults, notes: [...table.notes], namedResources: named, rowKinds };
}

function noteIgnoredColumns(table: TaskTable, rows: readonly Row[]): void {
  const unused = table.columnsOf('ignore', ...(table.columnOf('resourceNames') < 0 ? (['units'] as const) : []));
  const headings = unused
    .filter((column) => rows.some((row) => cellAt(row, column) !== ''))
    .map((column) => table.heading(column));
  if (headings.length > 0)
    table.note(`Left out ${plural(headings.length, 'column')}: ${listWords(headings, Infinity)}.`);
}

/** No task starts before the release time of a summary above it. */
function withSummaryRelease(times: readonly TaskTimes[], { parents }: Outline, task: number): TaskTimes {
  let own = times[task];
  for (let parent = parents[task]; parent !== undefined; parent = parents[parent]) {
    const { release = 0 } = times[parent];
    if (Number(release) > Number(own.release ?? 0)) own = { ...own, release };
  }
  return own;
}

function validate(table: TaskTable, draft: Draft, tasks: readonly Task[]): void {
  const resourceColumns = table.columnsOf('resource');
  const namesColumn = table.columnOf('resourceNames');
  const columnOf = new Map(
    Object.entries({
      id: table.idColumn,
      duration: table.columnOf(...DURATION_ROLES),
      release: table.columnOf('release'),
      predecessors: table.columnOf('predecessors', 'successors', 'to', 'from'),
      demand: namesColumn,
      capacity: namesColumn,
    }).filter(([, column]) => column >= 0),
  );
  for (const fault of findFaults(draftToData(draft), (activity) => tasks[activity].row.place)) {
    if (table.isFull) return;
    const { field, activity = -1, resource = -1, cycle, message } = fault;
    // Unknown predecessors and times that are no numbers are reported already, each in its own column.
    if (field === 'predecessors' && !cycle && /(no such activity|not a number)\.$/.test(message)) continue;
    if (field === 'duration' && typeof draft.activities[activity].duration === 'string') continue;
    if (field === 'capacity' && draft.resources[resource].capacity === '') continue;
    table.report(tasks[activity]?.row, resourceColumns[resource] ?? columnOf.get(field), message);
  }
}

function askForCapacities(table: TaskTable, named: readonly NamedResource[]): void {
  const wanted = named.filter(({ capacity }) => capacity === '');
  if (wanted.length === 0) return;
  const list = wanted.map(({ name, peak }) => `${name}=${Math.ceil(peak) || 1}`).join(',');
  table.faults.push({
    message: `The table says how much each task needs of ${listWords(wanted.map(({ name }) => quote(name)))}, but not how much there is.`,
    column: table.columnOf('resourceNames'),
    option: `--capacity ${/^[\p{L}\d=,._-]*$/u.test(list) ? list : `"${list.replace(/[\p{Cc}"]/gu, ' ')}"`}`,
  });
}
