import { assign, type Candidate, free, has, hasLinks, referencesIn, type Table, withRole } from './candidate';
import { wordsOf } from './columns';
import { areNumbers, areTimes, mostly } from './contents';

/** For a table without a header, or with headings in an unknown language. */
export function assignByContent(table: Table): void {
  const references = referencesIn(table);
  const isTime = ({ cells }: Candidate) => !cells.includes('') && areTimes(cells);
  const lacksDuration = !has(table, 'duration', 'likely');
  // In an English table, an unknown heading such as "Conflicts with" is no word for predecessors.
  const isEnglish = withRole(table, 'duration', 'likely').some(({ heading }) =>
    /\b(duration|time|days|weeks|hours|likely)\b/.test(wordsOf(heading)),
  );
  if (!has(table, 'predecessors', 'successors', 'from') && !isEnglish) {
    const times = lacksDuration ? free(table, undefined).filter(isTime) : [];
    const linking = free(table, undefined).filter(
      (column) =>
        references(column.cells).role &&
        !(times.length === 1 && times[0] === column) &&
        (lacksDuration || !isTime(column)),
    );
    const [first, ...others] = linking;
    if (
      first &&
      others.every(({ heading, cells }) => !heading || references(cells).role !== references(first.cells).role)
    )
      first.role = references(first.cells).role;
  }
  for (const column of free(table, undefined)) {
    // A list that runs on into columns without a heading.
    const before = table[column.index - 1];
    if (column.heading || (before?.role !== 'predecessors' && before?.role !== 'successors')) continue;
    const continues = column.cells.every((cell, row) => cell === '' || before.cells[row] !== '');
    const { share, role } = references(column.cells);
    if (continues && (areTimes(column.cells) ? role === before.role : share > 0.5)) column.role = before.role;
  }
  if (!lacksDuration) return;
  const times = free(table, undefined).filter(({ cells }) => areTimes(cells));
  if (
    times.length === 1 &&
    (hasLinks(table) || has(table, 'from') || mostly(table[0].cells, (cell) => /^\d+ ?[-–] ?\d+$/.test(cell)))
  )
    assign('duration', times[0]);
  if (!has(table, 'name'))
    assign(
      'name',
      free(table, undefined).find(
        ({ index, cells }) =>
          table[index - 1]?.role === 'id' && !cells.includes('') && !areNumbers(cells) && references(cells).share < 0.5,
      ),
    );
}
