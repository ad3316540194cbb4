import { listWords } from '../../text';
import { parseNumber } from '../table/cells';
import { bodyOf } from '../table/layout';
import { type Doubt, describeColumn, guessMapping, type Mapping } from '../table/mapping';
import { candidateSheets } from '../table/read-table';
import { ROWS_ABOVE_HEADER, type Sheet } from '../table/sheet';
import { describeFault, readTasks } from '../table/tasks';
import { checkedWithNetwork, shownRows, withNotes } from './parts';
import type { Choices, Preview, PreviewRow, Question } from './preview';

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
  const { capacityRow } = bodyOf(sheet, header);
  const nameColumn = columns.findIndex(({ role }) => role === 'name');
  const rows = sheet.rows.slice(header + 1).map((row): PreviewRow => {
    const kind = !reading.rowKinds || row === capacityRow ? 'activity' : (reading.rowKinds.get(row.place) ?? 'leftOut');
    return {
      ...row,
      mark: kind === 'activity' ? undefined : kind,
      depth: Math.ceil((row.indents?.[nameColumn] ?? 0) / 3),
    };
  });
  // A fault with an option is a question, which the user answers here.
  const asked = reading.faults.filter(({ option }) => option);
  const faults = reading.faults.map((fault) => ({
    ...fault,
    text: fault.option ? 'A capacity is still missing.' : describeFault(fault),
  }));
  return {
    layout: {
      sheets: sheets.map((each) => each.name),
      sheet: sheets.indexOf(sheet),
      places: sheet.rows.slice(0, ROWS_ABOVE_HEADER).map(({ place }) => place),
      header,
    },
    columns,
    ...shownRows(rows, { columns, faults }),
    resources: reading.namedResources.map(({ name, capacity, peak }) => ({
      name,
      capacity,
      isFaulty: !((parseNumber(capacity) ?? -1) >= peak),
    })),
    questions: [
      ...(candidates.length > 1
        ? [{ message: 'Several sheets could hold the tasks. Which one is meant?', columns: [] }]
        : []),
      ...guess.doubts.map(questionOf),
      ...askAboutNumbers(guess),
      ...asked.map(({ message }) => ({ message: `${message} Give the capacities under the table.`, columns: [] })),
    ],
    faults,
    ...(reading.draft && checkedWithNetwork(withNotes(reading.draft, reading.notes))),
  };
}

function questionOf({ message, columns, option }: Doubt): Question {
  return option.startsWith('--column duration') && columns.length > 1
    ? { message: `${message} Which one is meant?`, columns, role: 'duration' }
    : { message: `${message} Check what each column holds, under its heading.`, columns };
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
