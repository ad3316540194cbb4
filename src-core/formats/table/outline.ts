import { maxOf } from '../../numbers';
import { listWords, quote } from '../../text';
import { parentsByLevel } from '../plan/summaries';
import { isNone, parseDuration, parseNumber } from './cells';
import { meaningOf } from './columns';
import { cellAt, type Row } from './sheet';
import type { TableLinks } from './table-links';
import { DURATION_ROLES, labelOf, type Task, type TaskTable } from './task-table';

/** For each task, the index of the summary directly above it. */
type Parents = readonly (number | undefined)[];

export interface Outline {
  readonly parents: Parents;
  /** The summaries and headings, which are no activities. */
  readonly groups: ReadonlySet<number | undefined>;
}

const hasSummaries = (parents: Parents) => parents.some((parent) => parent !== undefined);

/** Finds the summaries by outline level, WBS number, indentation or section heading, in this order. */
export function findOutline(table: TaskTable, tasks: readonly Task[], links: TableLinks): Outline {
  const { idColumn, nameColumn } = table;
  const isWbs = meaningOf(table.columns[idColumn]?.name ?? '') === 'wbs';
  const wbsColumn = table.columnsOf('wbs')[0] ?? (isWbs ? idColumn : -1);
  const cellsOf = (column: number) => tasks.map(({ row }) => cellAt(row, column));
  const stated = [byLevel(table, tasks), byCode(cellsOf(wbsColumn).map((code) => code.replace(/[-,]/g, '.')))].find(
    hasSummaries,
  );
  const labelColumn = nameColumn < 0 ? idColumn : nameColumn;
  const hints: [string, Parents][] = [
    ['The ids look like WBS numbers', byCode(cellsOf(idColumn).map((id) => id.replace(/(?<=\d)[-,](?=\d)/g, '.')))],
    [
      'The names start with WBS numbers',
      byCode(cellsOf(labelColumn).map((name) => /^(\d[\d.]*) /.exec(name)?.[1] ?? '')),
    ],
    ['Some rows are indented', parentsByLevel(tasks.map(({ row }) => indentOf(row, labelColumn)))],
  ];
  const hinted = stated ? [] : hints.filter(([, parents]) => hasSummaries(parents));
  const outline = stated ?? hinted.find(([, parents]) => readsAsOutline(table, tasks, links, parents))?.[1];
  if (!outline && hinted.length > 0) {
    const advice = 'To mark summaries, add a column "Outline level", or leave their durations empty.';
    table.note(
      `${hinted[0][0]}, but the durations or links are not those of summaries, so every row is an activity. ${advice}`,
    );
  }
  if (!outline) reportMarkedSummaries(table, tasks);
  return withSections(table, tasks, outline ?? tasks.map(() => undefined));
}

/** Bullets and dots before a name indent it as blanks do. */
const indentOf = (row: Row, column: number) =>
  (row.indents?.[column] ?? 0) + (/^[-–•·>._└├│─ ]+(?=\p{L})/u.exec(cellAt(row, column))?.[0].length ?? 0);

function byLevel(table: TaskTable, tasks: readonly Task[]): Parents {
  const column = table.columnOf('outline');
  const cells = tasks.map(({ row }) => cellAt(row, column));
  // Some tools put the outline number, such as 1.2.1, under this heading.
  if (cells.some((cell) => /\.0*[1-9]/.test(cell))) return byCode(cells);
  let level = Infinity;
  return parentsByLevel(
    cells.map((cell, index) => {
      const { row, id } = tasks[index];
      const read = isNone(cell) ? level : parseNumber(cell.replace(/^(level|l) ?/i, ''));
      if (read === undefined) table.keepText(row, column, `The outline level of ${quote(id)}`, cell);
      level = read ?? level;
      return level;
    }),
  );
}

/** 1.2 is under 1, which may be written as "1." or "1.0". */
function byCode(cells: readonly string[]): Parents {
  const codes = cells.map((cell) => (cell.length > 100 ? '' : cell.replace(/(\.0+)*\.?$/, '')));
  const indexOf = new Map(codes.map((code, index) => [code, index]));
  return codes.map((code) => {
    for (let end = code.lastIndexOf('.'); end > 0; end = code.lastIndexOf('.', end - 1)) {
      const parent = indexOf.get(code.slice(0, end));
      if (parent !== undefined) return parent;
    }
    return undefined;
  });
}

/** Whether most of the would-be summaries span their tasks and have no link with them. A stray space makes none. */
function readsAsOutline(table: TaskTable, tasks: readonly Task[], links: TableLinks, parents: Parents) {
  const column = table.columnOf('duration', 'likely');
  const durations = tasks.map(({ row }) => parseDuration(cellAt(row, column)));
  const children = new Map<number, number[]>();
  for (const [task, parent] of parents.entries()) {
    if (parent !== undefined && !children.get(parent)?.push(task)) children.set(parent, [task]);
  }
  const linked = new Set<number>();
  const mark = (from: number, to: number) => {
    if (parents[to] === from) linked.add(from);
    if (parents[from] === to) linked.add(to);
  };
  for (const { from, to } of links.links) mark(from, to);
  for (const [to, predecessors] of links.plain.entries()) for (const from of predecessors) mark(from, to);
  const isSummary = ([parent, below]: [number, number[]]) => {
    const own = durations[parent];
    if (!own) return true;
    if (table.isOwnForm || linked.has(parent)) return false;
    const longest = maxOf(below, (task) => (durations[task]?.unit === own.unit ? (durations[task]?.value ?? 0) : 0));
    return own.value === 0 ? below.length > 1 : below.length > 1 ? own.value >= longest : own.value === longest;
  };
  return 2 * [...children].filter(isSummary).length > children.size;
}

/** A column that marks summaries does not say which tasks they hold. */
function reportMarkedSummaries(table: TaskTable, tasks: readonly Task[]): void {
  const column = table.columns.findIndex(({ name }) =>
    /^((is[ _]?)?summary( task)?|sammelvorgang|resumen|récapitulative)$/i.test(name),
  );
  for (const task of tasks) {
    if (!/^(yes|y|true|1|x|ja|oui|s[ií])$/i.test(cellAt(task.row, column))) continue;
    const advice = 'Add a column of outline levels or WBS numbers, or delete the row.';
    table.report(
      task.row,
      column,
      `${quote(labelOf(task))} is marked as a summary, but nothing says which tasks it holds. ${advice}`,
    );
  }
}

const SECTION_WORD =
  /^(phase|stage|section|part|sprint|work package|wp|abschnitt|teil|fase|etapa|[ée]tape|lot|faz)\s*(\d|[a-z]\b|[ivx]+\b|:)|\b(phase|stage)$|:$|^[-=*#]{2}|阶段/i;

/** Makes a summary of each row that holds only a heading. A task whose duration was forgotten is not taken for one. */
function withSections(table: TaskTable, tasks: readonly Task[], parents: Parents): Outline {
  const groups = new Set(parents);
  const durationColumns = table.columnsOf(...DURATION_ROLES);
  const dataColumns = table.columnsOf(
    ...DURATION_ROLES,
    'predecessors',
    'successors',
    'resource',
    'resourceNames',
    'from',
    'to',
  );
  const timed = tasks.filter(({ row }) => !table.isEmpty(row, durationColumns));
  if (timed.length === tasks.length || timed.length === 0) return { parents, groups };
  const longestId = maxOf(timed, ({ id }) => id.length);
  const isCapitals = (text: string) => /\p{Lu}{3}/u.test(text) && !/\p{Ll}/u.test(text);
  const usesCapitals = timed.some((task) => isCapitals(labelOf(task)));
  const isHeading = (task: Task, index: number) => {
    const label = labelOf(task).slice(0, 200);
    if (label === '' || groups.has(index) || !table.isEmpty(task.row, dataColumns)) return false;
    const lacksId =
      task.id === '' || (task.id.length > longestId + 2 && (longestId <= 5 || table.nameColumn >= 0) && !task.name);
    return lacksId || SECTION_WORD.test(label) || (!usesCapitals && isCapitals(label));
  };
  const headings = tasks.map(isHeading);
  const found = tasks.filter((_, index) => headings[index]).map((task) => quote(labelOf(task)));
  if (found.length > 0) table.note(`A row with a text and nothing else is read as a heading: ${listWords(found)}.`);
  let section: number | undefined;
  const inSections = parents.map((parent, index) => {
    if (!headings[index]) return parent ?? section;
    section = index;
    groups.add(index);
    return undefined;
  });
  return { parents: inSections, groups };
}
