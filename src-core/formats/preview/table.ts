import { listWords } from '../../text';
import { describeColumn, guessMapping, type Mapping } from '../table/mapping';
import { candidateSheets } from '../table/read-table';
import { ROWS_ABOVE_HEADER, type Sheet } from '../table/sheet';
import { describeFault, readTasks } from '../table/tasks';
import { checkedWithNetwork, shownRows, withNotes } from './parts';
import type { Choices, Preview, Question } from './preview';

export function previewTable(name: string, allSheets: readonly Sheet[], choices: Choices): Preview {
  const candidates = candidateSheets(allSheets);
  // A sheet that does not look like a task table can still be chosen.
  const sheets = [...new Set([...candidates, ...allSheets.filter(({ rows }) => rows.length > 0)])];
  const sheet = sheets[choices.sheet ?? 0];
  const guess = guessMapping(sheet, choices.header);
  const { header } = guess;
  const columns = choices.columns ?? guess.columns;
  const mapping = { ...guess, columns, capacities: choices.capacities };
  const reading = readTasks(name, sheet, mapping);
  const faults = reading.faults.map((fault) => ({ ...fault, text: describeFault(fault) }));
  return {
    layout: {
      sheets: sheets.map((each) => each.name),
      sheet: sheets.indexOf(sheet),
      places: sheet.rows.slice(0, ROWS_ABOVE_HEADER).map(({ place }) => place),
      header,
    },
    columns,
    ...shownRows(sheet.rows.slice(header + 1), { columns, faults }),
    resources: [],
    questions: [
      ...(candidates.length > 1
        ? [{ message: 'Several sheets could hold the tasks. Which one is meant?', columns: [] }]
        : []),
      ...guess.doubts,
      ...askAboutNumbers(guess),
    ],
    faults,
    ...(reading.draft && checkedWithNetwork(withNotes(reading.draft, reading.notes))),
  };
}

function askAboutNumbers({ columns }: Mapping): Question[] {
  const open = [...columns.keys()].filter((column) => !columns[column].role);
  if (open.length === 0) return [];
  const names = listWords(open.map((column) => describeColumn(columns[column], column)));
  const message =
    open.length === 1
      ? `Is the column ${names} a resource? If so, give its capacity. If not, set it to Ignore.`
      : `Are the columns ${names} resources? Give each a capacity, or set it to Ignore.`;
  return [{ message, columns: open }];
}
