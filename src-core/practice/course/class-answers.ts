import Papa from 'papaparse';
import { unescapeCell } from '../../formats/table/escape';
import { InputError, isInputError } from '../../input-error';
import type { Project, Starts } from '../../project/model';
import { parseStarts } from '../../schedule/typed-starts';
import { listWords, quote } from '../../text';

export interface Submission {
  readonly student: string;
  /** As a spreadsheet numbers it. In the long form, the student's first row. */
  readonly row: number;
  readonly starts: Starts;
}

export interface BadRow {
  readonly student: string;
  readonly row: number;
  readonly message: string;
}

export interface ClassAnswers {
  readonly submissions: readonly Submission[];
  readonly badRows: readonly BadRow[];
  /** What was assumed or left out. */
  readonly notes: readonly string[];
}

interface Row {
  readonly row: number;
  readonly cells: readonly string[];
}

/** One student's rows, and how to get a cell for each activity from them. */
interface Entry extends Omit<BadRow, 'message'> {
  readonly cells: () => readonly (string | undefined)[];
}

const MAX_ROWS = 100_000;
const STUDENT = /student|name|mail|matric|candidate|user|^id( number)?$/i;
const ACTIVITY = /^(activity|task|job)([ _](id|name))?$/i;
const START = /^(start([ _]time)?|answer)$/i;
const START_OF = /^(start([ _]time)?([ _]of)?|activity|s)[ _]+/i;

/**
 * Reads the start times of a class. The wide form has a row for each student and a column for each activity. The long
 * form has the columns student, activity and start. Throws an InputError only if the file as a whole cannot be read.
 */
export function readClassAnswers(project: Project, text: string): ClassAnswers {
  const [header, ...rows] = rowsOf(text);
  if (rows.length === 0) throw new InputError('The file needs a row of headings, and answers under it.');
  const headings = header.cells;
  const find = activityFinder(project);
  const long = [ACTIVITY, START].map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  const isLong = !long.includes(-1);
  const answerColumns = isLong ? long : activityColumns(project, headings, find);

  const others = [...headings.keys()].filter((column) => !answerColumns.includes(column));
  const named = others.filter((column) => STUDENT.test(headings[column]));
  const studentColumns = named.length > 0 ? named : others.slice(0, 1);
  if (studentColumns.length === 0) throw new InputError('No column names the students. Add one headed "student".');
  const studentOf = ({ cells }: Row) => studentColumns.flatMap((column) => cells[column] || []).join(' ');

  const entries = isLong
    ? longEntries(project, rows, studentOf, long, find, headings.length)
    : rows.map(
        (row): Entry => ({
          student: studentOf(row),
          row: row.row,
          cells: () => wideCells(row, headings, answerColumns),
        }),
      );
  const [submissions, badRows]: [Submission[], BadRow[]] = [[], []];
  for (const { student, row, cells } of entries) {
    try {
      if (!student) throw new InputError('The student is not named.');
      submissions.push({ student, row, starts: readStarts(project, cells()) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      badRows.push({ student, row, message: error.message });
    }
  }
  const unused = others.filter((column) => headings[column] && !studentColumns.includes(column));
  return {
    submissions,
    badRows,
    notes: notesOn(
      unused.map((column) => headings[column]),
      submissions,
    ),
  };
}

function rowsOf(text: string): Row[] {
  // The headings decide the separator, because the answers may hold decimal commas.
  const headings = (/\S.*/.exec(text)?.[0] ?? '').replace(/"[^"]*"/g, '');
  const [delimiter] = ['\t', ';', ','].sort((a, b) => headings.split(b).length - headings.split(a).length);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, preview: MAX_ROWS + 1 });
  if (data.length > MAX_ROWS) throw new InputError('The file has more than 100,000 rows, the limit.');
  // A stray quotation mark swallows the rows after it, so they could not be named one by one.
  if (errors.length > 0) {
    throw new InputError(
      `row ${(errors[0].row ?? 0) + 1}: A cell opens with a quotation mark that is not closed at its end.`,
    );
  }
  return data
    .map((cells, place) => ({ row: place + 1, cells: cells.map((cell) => unescapeCell(cell.trim())) }))
    .filter(({ cells }) => cells.some(Boolean));
}

type FindActivity = (text: string) => number | undefined;

/** By id, else by id or name in any letter case. A text that fits two activities finds none. */
function activityFinder({ activities }: Project): FindActivity {
  const ids = new Map(activities.map(({ id }, j) => [id, j]));
  const loose = new Map<string, number | undefined>();
  for (const [j, { id, name }] of activities.entries()) {
    for (const key of new Set([id, name || id].map((text) => text.toLowerCase()))) {
      loose.set(key, loose.has(key) ? undefined : j);
    }
  }
  const find = (text: string) => ids.get(text) ?? loose.get(text.toLowerCase());
  return (text) => find(text) ?? find(text.replace(START_OF, ''));
}

function activityColumns({ activities }: Project, headings: readonly string[], find: FindActivity): number[] {
  const found = headings.map(find);
  const missing = activities.filter((_, j) => !found.includes(j)).map(({ id }) => quote(id));
  if (missing.length > 0) {
    throw new InputError(
      `No column is headed ${listWords(missing, 5)}. Give each activity of the project a column, or use the columns student, activity and start.`,
    );
  }
  return activities.map(({ id }, j) => {
    if (found.indexOf(j) !== found.lastIndexOf(j)) throw new InputError(`Two columns hold the start of ${quote(id)}.`);
    return found.indexOf(j);
  });
}

function checkWidth({ row, cells }: Row, width: number): void {
  if (cells.slice(width).some(Boolean)) throw new InputError(`Row ${row} has more cells than there are headings.`);
}

function wideCells(row: Row, headings: readonly string[], columns: readonly number[]) {
  checkWidth(row, headings.length);
  return columns.map((column) => row.cells[column]);
}

function longEntries(
  { activities }: Project,
  rows: readonly Row[],
  studentOf: (row: Row) => string,
  [activityColumn, startColumn]: readonly number[],
  find: FindActivity,
  width: number,
): Entry[] {
  // A row without a student stands alone, so that each is reported.
  const groups = new Map<string | number, Row[]>();
  for (const row of rows) {
    const key = studentOf(row) || row.row;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  const cellsOf = (own: readonly Row[]) => {
    const starts = activities.map((): string | undefined => undefined);
    for (const { row, cells } of own) {
      checkWidth({ row, cells }, width);
      const name = cells[activityColumn] ?? '';
      const j = find(name);
      if (j === undefined && /^(start|end|source|sink|makespan)$/i.test(name)) continue;
      if (j === undefined)
        throw new InputError(`Row ${row} names ${quote(name)}, which is no activity of the project.`);
      if (starts[j] !== undefined) throw new InputError(`Row ${row} gives ${quote(name)} a second start.`);
      starts[j] = cells[startColumn] ?? '';
    }
    return starts;
  };
  return [...groups.values()].map((own) => ({
    student: studentOf(own[0]),
    row: own[0].row,
    cells: () => cellsOf(own),
  }));
}

function readStarts(project: Project, cells: readonly (string | undefined)[]): Starts {
  const missing = project.activities.filter((_, j) => !cells[j]).map(({ id }) => quote(id));
  if (missing.length > 0) throw new InputError(`There is no start for ${listWords(missing, 5)}.`);
  const words = cells.map((cell = '', j) => {
    const word = cell.replace(/^(\d+),(\d+)$/, '$1.$2');
    if (!/[\s,;]/.test(word)) return word;
    throw new InputError(`The start of ${quote(project.activities[j].id)} is ${quote(cell)}, but must be one number.`);
  });
  return parseStarts(project, words.join(' '));
}

function notesOn(unusedHeadings: readonly string[], submissions: readonly Submission[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set(
    submissions.map(({ student }) => student).filter((name) => seen.size === seen.add(name).size),
  );
  const list = (texts: Iterable<string>) => listWords([...texts].map(quote));
  return [
    ...(unusedHeadings.length > 0 ? [`These columns were left out: ${list(unusedHeadings)}.`] : []),
    ...(repeated.size > 0 ? [`These students have several rows, and each was marked: ${list(repeated)}.`] : []),
  ];
}
