import { startDateIn } from '@core/formats/plan/working-time';
import { writableFormatOf } from '@core/formats/write';
import { InputError } from '@core/input-error';
import type { Project } from '@core/project/model';
import { checkMethod } from '@core/search/solve';
import { shorten } from '@core/text';
import type { Command } from 'commander';
import { isSameFile, loadProject, saveProject } from '../files';
import { type MethodOptions, START_DATE_OPTION, withMethodOptions } from '../options';
import { resolveMethod } from '../own-method';
import { type Report, reportOf, type ScheduledActivity, solveWith } from '../report';
import { type Column, printLines, tableLines, toJson, warn } from '../terminal';
import { textGantt } from '../text-gantt';

export function addSolve(program: Command): void {
  withMethodOptions(program.command('solve'))
    .description('print one schedule, as a table with a Gantt chart')
    .argument('<file>', 'a project file')
    .option('--out <file.xml>', 'also write the schedule as a plan for MS Project')
    .option(...START_DATE_OPTION)
    .action(async (file: string, options: MethodOptions & { out?: string; startDate?: string }) => {
      const { out } = options;
      if (out !== undefined) await checkPlanFile(file, out);
      checkMethod(await resolveMethod(options.method), options.set);
      const notes: string[] = [];
      const project = await loadProject(file, options, notes);
      if (!options.json) for (const note of notes) warn(`${file}: ${note}`);
      const solution = await solveWith(file, project, options, options.jobs);
      const report = reportOf(file, project, notes, solution);
      if (out !== undefined) {
        const { starts } = solution;
        const startDate = options.startDate ?? startDateIn(notes);
        for (const loss of await saveProject(out, project, writableFormatOf(out), { starts, startDate }))
          warn(`${out}: ${loss}`);
      }
      await printLines(options.json ? [toJson(report)] : reportLines(project, report));
    });
}

/** Before the search, so that no time is spent on a schedule that cannot be written. */
async function checkPlanFile(input: string, out: string): Promise<void> {
  if (!/\.xml$/i.test(out)) throw new InputError(`${out}: --out writes MS Project XML, so the name must end in .xml.`);
  if (await isSameFile(input, out)) throw new InputError(`${out}: This is the input file. Name another.`);
}

function* reportLines(
  project: Project,
  { file, method, makespan, criticalPath, lowerBound, optimal, activities }: Report,
) {
  const gantt = textGantt(project, makespan);
  const nameColumn: Column<ScheduledActivity> = { title: 'Name', cell: ({ name }) => shorten(name, 30) };
  const columns: Column<ScheduledActivity>[] = [
    { title: 'Activity', cell: ({ id }) => shorten(id, 30) },
    ...(activities.some(({ name }) => name !== '') ? [nameColumn] : []),
    { title: 'Start', align: 'right', cell: ({ start }) => start },
    { title: 'Finish', align: 'right', cell: ({ finish }) => finish },
    { title: gantt.title, cell: gantt.bar },
  ];
  yield* [`${file}, ${shorten(method, 60)}`, ''];
  yield* tableLines(columns, activities);
  yield '';
  yield `Makespan ${makespan}${optimal ? ', proven optimal' : ''} (critical path ${criticalPath}, lower bound ${lowerBound})`;
}
