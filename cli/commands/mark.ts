import { type ClassMarks, markClass, marksCsv } from '@app/views/learn/course/class-marks';
import { decodeText } from '@core/formats/decode';
import { checkFileSize } from '@core/formats/read';
import { InputError, inFile } from '@core/input-error';
import { checkMarkable } from '@core/practice/course/class-verdicts';
import { requirePass } from '@core/rules/pass-name';
import { DEFAULT_METHOD } from '@core/search/solve';
import type { Command } from 'commander';
import { isSameFile, loadProject, readBytes, saveText } from '../files';
import { type TableOptions, withTableOptions } from '../options';
import { printLines, tableLines, toJson, warn } from '../terminal';

interface MarkOptions extends TableOptions {
  readonly method: string;
  readonly out?: string;
  readonly json?: boolean;
}

export function addMark(program: Command): void {
  withTableOptions(program.command('mark'))
    .description("mark a class's start times")
    .argument('<file>', 'a project file')
    .argument('<answers>', 'a CSV file: a row per student, or the columns student, activity and start')
    .option('-m, --method <name>', 'the scheme, rule and tie rule, such as parallel:LFT,SPT', DEFAULT_METHOD)
    .option('--out <file>', 'also write the marks to a CSV file')
    .option('--json', 'print JSON')
    .action(mark);
}

async function mark(file: string, answers: string, { method, out, json, ...table }: MarkOptions): Promise<void> {
  const pass = requirePass(method);
  checkMarkable(pass);
  for (const input of [file, answers]) {
    if (out && (await isSameFile(input, out)))
      throw new InputError(`${out}: The marks would overwrite this input file.`);
  }
  const project = await loadProject(file, table);
  const bytes = await readBytes(answers);
  checkFileSize(bytes.length, answers);
  const marks = inFile(answers, () => markClass(project, pass, decodeText(bytes)));
  for (const { row, student, message } of marks.badRows)
    warn(`${answers}: row ${row}${student && ` (${student})`}: ${message}`);
  if (!json) for (const note of marks.notes) warn(`${answers}: ${note}`);
  if (marks.students.length === 0) throw new InputError(`${answers}: ${marks.summary}`);
  if (out) await saveText(out, marksCsv(marks));
  await printLines(json ? [toJson(marks)] : reportLines(marks));
}

function* reportLines({ students, outOf, mistakes, summary }: ClassMarks): Generator<string> {
  yield* tableLines(
    [
      { title: 'Student', cell: ({ student }) => student },
      { title: 'Score', align: 'right', cell: ({ score }) => `${score}/${outOf}` },
      { title: 'Feasible', cell: ({ feasible }) => (feasible ? 'yes' : 'no') },
      {
        title: 'First mistake',
        cell: ({ convention, firstMistake: first }) =>
          [
            convention && `${convention.title} (${convention.score}/${outOf} if accepted)`,
            first && `Stage ${first.stage}: ${first.title}`,
          ]
            .filter(Boolean)
            .join('. '),
      },
    ],
    students,
  );
  yield* ['', summary];
  if (mistakes.length === 0) return;
  yield '';
  yield* tableLines(
    [
      { title: 'Students', align: 'right', cell: ({ students }) => students },
      { title: 'Mistake', cell: ({ title }) => title },
    ],
    mistakes,
  );
}
