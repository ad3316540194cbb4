import { plainText } from '@app/charts/prose/sentence';
import { csvText } from '@core/formats/table/csv-text';
import { escapeCell } from '@core/formats/table/escape';
import { sumOf } from '@core/numbers';
import { type BadRow, readClassAnswers } from '@core/practice/course/class-answers';
import { classMarker } from '@core/practice/course/class-verdicts';
import type { Convention, FirstMistake } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { formatNumber, plural } from '@core/text';
import { explainMistake, MISTAKE_TITLES } from '../practice/mistake-words';

export interface StudentMarks {
  readonly student: string;
  readonly row: number;
  readonly score: number;
  readonly feasible: boolean;
  readonly firstMistake: { readonly stage: number; readonly title: string; readonly explanation: string } | null;
  /** A convention that explains the whole answer, and the score under it. `feasible` and `firstMistake` assume it. */
  readonly convention: { readonly title: string; readonly score: number } | null;
}

export interface ClassMarks {
  readonly outOf: number;
  readonly students: readonly StudentMarks[];
  /** The commonest first. A student counts once for each. */
  readonly mistakes: readonly { readonly title: string; readonly students: number }[];
  readonly badRows: readonly BadRow[];
  readonly notes: readonly string[];
  readonly summary: string;
}

const CONVENTION_TITLES: Record<Convention, string> = {
  'from-one': 'Days counted from 1',
  'finish-times': 'Finish times for start times',
  'other-scheme': 'The other scheme',
  'opposite-rule': 'The rule’s opposite direction',
  'tie-rule': 'Another tie rule',
};

/** `text` is a CSV file of start times. */
export function markClass(project: Project, pass: Pass, text: string): ClassMarks {
  const mark = classMarker(project, pass);
  const { submissions, badRows, notes } = readClassAnswers(project, text);
  const inWords = ({ situation, mistake }: FirstMistake, pass: Pass) => ({
    stage: situation.stage.stage,
    title: MISTAKE_TITLES[mistake.kind],
    explanation: plainText(explainMistake(situation, pass, mistake), (j) => project.activities[j].id),
  });
  const counts = new Map<string, number>();
  const students = submissions.map(({ student, row, starts }): StudentMarks => {
    const { score, conventions, verdict, pass: followed } = mark(starts);
    const { violations, firstMistake, steps } = verdict;
    const mistakes = steps.flatMap(({ mistake }) => (mistake ? [MISTAKE_TITLES[mistake.kind]] : []));
    const titles = conventions.map((convention) => CONVENTION_TITLES[convention]);
    for (const title of new Set([...titles, ...mistakes])) {
      counts.set(title, (counts.get(title) ?? 0) + 1);
    }
    return {
      student,
      row,
      score,
      feasible: violations.length === 0,
      firstMistake: firstMistake ? inWords(firstMistake, followed) : null,
      convention: titles.length > 0 ? { title: titles.join('; '), score: verdict.score } : null,
    };
  });
  const mistakes = [...counts]
    .map(([title, students]) => ({ title, students }))
    .sort((a, b) => b.students - a.students);
  const outOf = project.activities.length;
  return { outOf, students, mistakes, badRows, notes, summary: summaryOf(students, outOf, badRows.length) };
}

function summaryOf(students: readonly StudentMarks[], outOf: number, unmarked: number): string {
  if (students.length === 0) return 'No answer could be marked.';
  const mean = Math.round((10 * sumOf(students, ({ score }) => score)) / students.length) / 10;
  const full = students.filter(({ score }) => score === outOf).length;
  const rest = unmarked > 0 ? ` ${plural(unmarked, 'answer')} could not be marked.` : '';
  return `${plural(students.length, 'student')} marked, ${full} with full marks. The mean score is ${formatNumber(mean)} of ${outOf}.${rest}`;
}

/** Every student in the order of the answers. One who was not marked has no score, and the reason. */
export function marksCsv({ outOf, students, badRows }: ClassMarks): string {
  const rows = [
    ...students.map(({ row, student, score, feasible, firstMistake: first, convention }) => ({
      row,
      cells: [
        ...[student, score, outOf, feasible ? 'yes' : 'no'],
        ...[
          first?.stage,
          first?.title ?? convention?.title,
          first?.explanation,
          convention?.title,
          convention?.score,
          '',
        ],
      ],
    })),
    ...badRows.map(({ row, student, message }) => ({ row, cells: [student, ...Array(8).fill(''), message] })),
  ].sort((a, b) => a.row - b.row);
  const headings =
    'student,score,out of,feasible,stage,first mistake,explanation,convention,score if accepted,not marked';
  return csvText([
    headings.split(','),
    ...rows.map(({ cells }) => cells.map((cell = '') => (typeof cell === 'string' ? escapeCell(cell) : cell))),
  ]);
}

/** The headings of the wide form, to fill in. */
export const answersTemplate = ({ activities }: Project) =>
  csvText([['student', ...activities.map(({ id }) => escapeCell(id))]]);
