import { listWords, quote } from '../../text';
import { areArrows, eventOf, parseArrow } from './arrow-cell';
import { isNone, parseDuration } from './cells';
import { cellAt, type Row } from './sheet';
import { checkArcCount } from './table-links';
import { DURATION_ROLES, labelOf, type Task, type TaskTable } from './task-table';

export interface ArrowNetwork {
  /** Without the dummies. */
  readonly tasks: readonly Task[];
  /** For each of `tasks`, the indices of those that it follows. */
  readonly predecessors: readonly (readonly number[])[];
}

const DUMMY = /dummy|fi[ck]t[ií]|fittizi|schein|schijn|kukla|фиктив|虚|ダミー/i;

/** Undefined unless the activities are on arrows. Each follows every arrow that ends at its tail. */
export function readArrows(table: TaskTable, all: readonly Task[]): ArrowNetwork | undefined {
  const found = findArrows(table, all);
  if (!found) return undefined;
  const { column, arrows } = found;
  const isDummy = all.map((task, index) => arrows[index] !== undefined && isDummyArrow(table, task));
  const tasks: Task[] = [];
  const tails: (string | undefined)[] = [];
  const dummies: string[] = [];
  /** By event: the tasks that end there, and the tails of the dummies that do. */
  const into = new Map<string, { tasks: number[]; events: string[] }>();
  for (const [index, task] of all.entries()) {
    const arrow = arrows[index];
    const ends = arrow ? `${arrow.tail}-${arrow.head}` : '';
    if (arrow) {
      if (arrow.tail === arrow.head) table.report(task.row, column, `The arrow ${quote(ends)} ends where it starts.`);
      const entering = into.get(arrow.head) ?? { tasks: [], events: [] };
      into.set(arrow.head, entering);
      if (isDummy[index]) entering.events.push(arrow.tail);
      else entering.tasks.push(tasks.length);
    }
    if (isDummy[index]) dummies.push(ends);
    else {
      tasks.push({ ...task, id: task.id || ends });
      tails.push(arrow?.tail);
    }
  }

  const known = new Map<string, number[]>();
  const tasksBefore = (event: string) => {
    if (!known.has(event)) {
      const events = new Set([event]);
      for (const reached of events) for (const earlier of into.get(reached)?.events ?? []) events.add(earlier);
      known.set(
        event,
        [...events].flatMap((reached) => into.get(reached)?.tasks ?? []),
      );
    }
    return known.get(event) as number[];
  };
  let arcs = 0;
  const predecessors = tails.map((tail) => {
    const before = tail === undefined ? [] : tasksBefore(tail);
    arcs += before.length;
    checkArcCount(arcs);
    return before;
  });
  table.note('The activities are read as arrows: each follows every arrow that ends at its tail.');
  if (dummies.length > 0) table.note(`Dummy arrows only pass links on, and are not listed: ${listWords(dummies)}.`);
  return { tasks, predecessors };
}

function findArrows(table: TaskTable, tasks: readonly Task[]) {
  const [from, to] = [table.columnOf('from'), table.columnOf('to')];
  const durationColumns = table.columnsOf(...DURATION_ROLES);
  const isTimed = ({ row }: Task) => !table.isEmpty(row, durationColumns);
  if (from >= 0 || to >= 0) {
    const arrowIn = (row: Row) => {
      if (from < 0 || to < 0) return parseArrow(cellAt(row, Math.max(from, to)));
      const [tail, head] = [from, to].map((column) => eventOf(cellAt(row, column)));
      return isNone(tail) || isNone(head) ? undefined : { tail, head };
    };
    const arrows = tasks.map((task) => {
      const arrow = arrowIn(task.row);
      if (!arrow && isTimed(task))
        table.report(task.row, from, 'The arrow needs the two events that it leads from and to.');
      return arrow;
    });
    return { column: Math.max(from, to), arrows };
  }

  const linkColumns = table.columnsOf('predecessors', 'successors');
  if (table.isOwnForm || !tasks.every(({ row }) => table.isEmpty(row, linkColumns))) return undefined;
  for (const column of table.columnsOf('id', 'name')) {
    if (!areArrows(tasks.filter(isTimed).map(({ row }) => cellAt(row, column)))) continue;
    const arrows = tasks.map(({ row }) => parseArrow(cellAt(row, column)));
    const pairs = arrows.flatMap((arrow) => arrow ?? []);
    // Codes such as 1-1, 1-2 and 2-1 count from 1 in each group.
    const lowest = pairs.filter(({ head }) => head === '1');
    if (lowest.length === new Set(pairs.map(({ tail }) => tail)).size) {
      table.note(
        `The entries of ${table.heading(column)} are read as codes, not as arrows, since each group starts at 1.`,
      );
      continue;
    }
    for (const [index, task] of tasks.entries()) {
      if (!arrows[index] && isTimed(task))
        table.report(
          task.row,
          column,
          `${quote(cellAt(task.row, column))} is no arrow such as 1-2, as the other rows have.`,
        );
    }
    return { column, arrows };
  }
  return undefined;
}

/** An arrow that takes no time is a dummy, unless it has the name of a milestone. */
function isDummyArrow(table: TaskTable, task: Task): boolean {
  const cells = table.columnsOf(...DURATION_ROLES).map((column) => cellAt(task.row, column));
  if (cells.some((cell) => parseDuration(cell)?.value || !(isNone(cell) || parseDuration(cell) || DUMMY.test(cell))))
    return false;
  if (task.row.cells.some((cell) => DUMMY.test(cell))) return true;
  return cells.some((cell) => cell !== '') && !/\p{L}{3}|\p{Lo}/u.test(labelOf(task));
}
