import { InputError } from '@core/input-error';
import { sumOf } from '@core/numbers';
import { checkMethod } from '@core/search/solve';
import { decimalSumOf, meanOf, percentAbove } from '@core/statistics';
import { listWords, plural, shorten } from '@core/text';
import type { Command } from 'commander';
import { againstBounds, BOUNDS_COLUMNS, boundsLines, loadBounds } from '../bench-bounds';
import { runInstances } from '../bench-pool';
import { isSkipped, type Skipped, separateSkipped } from '../bench-task';
import { findInstances } from '../instances';
import { type MethodOptions, withMethodOptions } from '../options';
import { createProgress } from '../progress';
import type { Report } from '../report';
import { type Column, jsonItems, printLines, tableLines, toJson, warn } from '../terminal';

interface BenchOptions extends MethodOptions {
  readonly bounds?: readonly string[];
}

export function addBench(program: Command): void {
  withMethodOptions(program.command('bench'))
    .description('run one method over files, folders or zip archives')
    .argument('<paths...>', 'project files, folders or zip archives; may hold wildcards, as in j30/*.sm')
    .option(
      '--bounds <file>',
      "optima or best known makespans, as one of PSPLIB's lists or a CSV; may be repeated",
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .action(bench);
}

async function bench(paths: string[], { bounds, ...options }: BenchOptions): Promise<void> {
  checkMethod(options.method, options.set);
  const lists = bounds && (await loadBounds(bounds));
  const instances = await findInstances(paths);
  if (instances.length === 0) throw new InputError(`${listWords(paths)}: There are no files to run.`);

  const progress = createProgress(instances.length);
  let done = 0;
  let hasRun = false;
  const results = await runInstances(instances, options, (result) => {
    done++;
    // Progress starts with the first good file, so that a run with only bad files prints a single message.
    hasRun ||= !isSkipped(result);
    if (hasRun) progress.show(done);
  }).finally(progress.clear);

  const { reports, skipped } = separateSkipped(results);
  for (const { message } of skipped) warn(`Skipped ${message}`);
  if (!options.json) for (const { file, notes } of reports) for (const note of notes) warn(`${file}: ${note}`);

  const summary = summarise(reports, skipped);
  const compared = lists && againstBounds(reports, lists);
  for (const warning of compared?.warnings ?? []) warn(warning);
  const rows = compared?.reports ?? reports;
  await printLines(
    options.json
      ? ['{"instances":[', ...jsonItems(rows), `],"summary":${toJson({ ...summary, bounds: compared?.summary })}}`]
      : [
          ...tableLines(compared ? [...COLUMNS, ...BOUNDS_COLUMNS] : COLUMNS, rows),
          '',
          ...summaryLines(summary),
          ...(compared ? boundsLines(compared.summary, reports.length) : []),
        ],
  );
}

function summarise(reports: readonly Report[], skipped: readonly Skipped[]) {
  return {
    method: reports[0].method,
    instances: reports.length,
    makespanSum: decimalSumOf(reports, ({ makespan }) => makespan),
    meanPercentAboveCriticalPath: meanOf(reports, ({ makespan, criticalPath }) => percentAbove(makespan, criticalPath)),
    meanPercentAboveLowerBound: meanOf(reports, ({ makespan, lowerBound }) => percentAbove(makespan, lowerBound)),
    optimal: reports.filter(({ optimal }) => optimal).length,
    schedules: sumOf(reports, ({ schedules }) => schedules),
    seconds: sumOf(reports, ({ seconds }) => seconds),
    skipped,
  };
}

const COLUMNS: readonly Column<Report>[] = [
  { title: 'File', cell: ({ file }) => file },
  { title: 'Makespan', align: 'right', cell: ({ makespan }) => makespan },
  { title: 'Critical path', align: 'right', cell: ({ criticalPath }) => criticalPath },
  { title: 'Lower bound', align: 'right', cell: ({ lowerBound }) => lowerBound },
  { title: 'Optimal', cell: ({ optimal }) => (optimal ? 'proven' : '') },
];

function summaryLines(summary: ReturnType<typeof summarise>): string[] {
  const skipped = summary.skipped.length > 0 ? ` (${plural(summary.skipped.length, 'file')} skipped)` : '';
  return [
    `${shorten(summary.method, 60)} on ${plural(summary.instances, 'instance')}${skipped}`,
    `Sum of makespans              ${summary.makespanSum}`,
    `Mean above the critical path  ${summary.meanPercentAboveCriticalPath.toFixed(2)}%`,
    `Mean above the lower bound    ${summary.meanPercentAboveLowerBound.toFixed(2)}%`,
    `Proven optimal                ${summary.optimal}`,
    `Schedules                     ${summary.schedules}`,
    `Solving time                  ${summary.seconds.toFixed(2)} s`,
  ];
}
