import type { Project } from '@core/project/model';
import { checkMethod } from '@core/search/solve';
import { shorten } from '@core/text';
import type { Command } from 'commander';
import { loadProject } from '../files';
import { type MethodOptions, withMethodOptions } from '../options';
import { type Report, type ScheduledActivity, solveToReport } from '../report';
import { type Column, printLines, tableLines, toJson } from '../terminal';
import { textGantt } from '../text-gantt';

export function addSolve(program: Command): void {
  withMethodOptions(program.command('solve'))
    .description('print one schedule, as a table with a Gantt chart')
    .argument('<file>', 'a project file')
    .action(async (file: string, options: MethodOptions) => {
      checkMethod(options.method, options.set);
      const notes: string[] = [];
      const project = await loadProject(file, options, options.json ? notes : undefined);
      const report = await solveToReport(file, project, notes, options, options.jobs);
      await printLines(options.json ? [toJson(report)] : reportLines(project, report));
    });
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
