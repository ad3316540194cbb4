import { listWords, quote } from '../../text';
import { areArrows } from './arrow-cell';
import { type Candidate, referencesIn, withRole } from './candidate';
import { areTimes, filled } from './contents';
import { columnLetter } from './sheet';

/** A question that the file leaves open. */
export interface Doubt {
  readonly message: string;
  /** The columns that it is about. */
  readonly columns: readonly number[];
  /** The command line's option that settles it. */
  readonly option: string;
}

type Table = readonly Candidate[];

const titleOf = ({ heading, index }: Candidate) => (heading ? quote(heading) : columnLetter(index));
const titlesOf = (columns: Table) => listWords(columns.map(titleOf));

export function findDoubts(table: Table): Doubt[] {
  const option = (role: string, column: Candidate) => {
    const isUnique = table.filter(({ heading }) => heading === column.heading).length === 1;
    return `--column ${role}=${isUnique && column.heading.length <= 60 ? titleOf(column) : columnLetter(column.index)}`;
  };
  const doubts: Doubt[] = [];
  const ask = (message: string, columns: Table, ...roles: string[]) =>
    doubts.push({
      message,
      columns: columns.map(({ index }) => index),
      option: roles.map((role) => option(role, columns[0])).join(' or '),
    });
  const open = table.filter(({ role }) => !role);
  const durations = withRole(table, 'duration');

  const rivals = [...durations, ...open.filter(({ meaning }) => meaning === 'duration')];
  if (rivals.length > 1)
    ask(`The columns ${titlesOf(rivals)} could each be the duration, and they differ.`, rivals, 'duration');

  const isTimeLike = ({ role, meaning, isChosen }: Candidate) =>
    !role || (role === 'ignore' && !isChosen && (meaning === 'effort' || meaning === 'progress'));
  const numbers = table.filter((column) => isTimeLike(column) && areTimes(column.cells));
  if (withRole(table, 'duration', 'likely').length === 0 && numbers.length > 0) {
    const where = numbers.length > 1 ? `one of the columns ${titlesOf(numbers)}` : `the column ${titlesOf(numbers)}`;
    ask(`No heading says which column holds the duration. It may be ${where}.`, numbers, 'duration');
  }

  const [duration] = durations;
  const [before, after] = duration ? [table[duration.index - 1], table[duration.index + 1]] : [];
  if (
    before?.meaning === 'optimistic' &&
    after?.meaning === 'pessimistic' &&
    !duration.isChosen &&
    before.role === 'ignore' &&
    !before.isChosen
  )
    ask(
      `The column ${titleOf(duration)} may hold the most likely time of a three-point estimate, or the duration itself.`,
      [duration],
      'likely',
      'duration',
    );

  const references = referencesIn(table);
  const isLinked = withRole(table, 'predecessors', 'successors', 'from').some(({ cells }) => filled(cells).length > 0);
  for (const column of table.filter(({ role, isChosen }) => !isChosen && (!role || role === 'ignore'))) {
    const { meaning, cells, role } = column;
    if (meaning === 'level' && !role) {
      ask(
        `The column ${titleOf(column)} may hold outline levels, which make summaries of some rows.`,
        [column],
        'outline',
        'ignore',
      );
    } else if (!isLinked && !meaning && areArrows(cells)) {
      ask(`The column ${titleOf(column)} may hold arrows, each from one event to another.`, [column], 'from', 'ignore');
    } else if (meaning === 'parent' && references(cells).share > 0.5) {
      ask(
        `The column ${titleOf(column)} names activities, which may be predecessors or summaries. Summaries need an outline level or a WBS number.`,
        [column],
        'predecessors',
        'ignore',
      );
    } else if (!isLinked && (!meaning || ['type', 'from', 'to', 'predecessors', 'successors'].includes(meaning))) {
      const { share, role: direction } = references(cells);
      const repeatsLabel = withRole(table, 'id', 'name').some((label) =>
        label.cells.every((cell, row) => cell === cells[row]),
      );
      if (
        !repeatsLabel &&
        (role ? share > 0.5 : direction || (share === 1 && cells.some((cell) => /[,; ]/.test(cell))))
      )
        ask(
          `The column ${titleOf(column)} ${role ? 'names' : 'may name'} activities, but no heading says whether they are predecessors or successors.`,
          [column],
          'predecessors',
          'successors',
          'ignore',
        );
    }
  }
  return doubts;
}
