import { plural, shorten } from '@core/text';
import { type Column, tableLines } from '../terminal';
import { BOUNDS_COLUMNS, boundsLines, type ListedBounds } from './bounds';
import { comparisonLines } from './comparison';
import type { Printer } from './printer';
import { hasFailed } from './runner';
import { budgetText, type Setup, type Shard, shardText } from './setup';
import type { Summary } from './tally';

interface InstanceRow {
  readonly file: string;
  readonly makespan: number;
  readonly criticalPath: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly bounds?: ListedBounds;
}

const INSTANCE_COLUMNS: readonly Column<InstanceRow>[] = [
  { title: 'File', cell: ({ file }) => file },
  { title: 'Makespan', align: 'right', cell: ({ makespan }) => makespan },
  { title: 'Critical path', align: 'right', cell: ({ criticalPath }) => criticalPath },
  { title: 'Lower bound', align: 'right', cell: ({ lowerBound }) => lowerBound },
  { title: 'Optimal', cell: ({ optimal }) => (optimal ? 'proven' : '') },
];

const fixed = (value: number | null | undefined, digits = 2) =>
  Number.isFinite(value) ? Number(value).toFixed(digits) : '';

function summaryLines(summary: Summary): string[] {
  const skipped = summary.skipped.length > 0 ? ` (${plural(summary.skipped.length, 'file')} skipped)` : '';
  return [
    `${shorten(summary.label, 60)} on ${plural(summary.instances, 'instance')}${skipped}`,
    `Sum of makespans              ${summary.makespanSum}`,
    `Mean above the critical path  ${fixed(summary.meanPercentAboveCriticalPath)}%`,
    `Mean above the lower bound    ${fixed(summary.meanPercentAboveLowerBound)}%`,
    `Proven optimal                ${summary.optimal}`,
    `Schedules                     ${summary.schedules}`,
    `Solving time                  ${fixed(summary.seconds)} s`,
    ...(summary.bounds ? boundsLines(summary.bounds, summary.instances) : []),
  ];
}

/** For one run on each instance: a row for each, and their summary. */
export function instancesPrinter(): Printer {
  const rows: InstanceRow[] = [];
  return {
    row({ instance: { file, criticalPath }, outcome, bounds }) {
      if (hasFailed(outcome)) return [];
      const { makespan, lowerBound, optimal } = outcome;
      rows.push({ file, makespan, criticalPath, lowerBound, optimal, bounds });
      return [];
    },
    *end({ summaries: [summary] }) {
      if (rows.length === 0) return;
      yield* tableLines<InstanceRow>([...INSTANCE_COLUMNS, ...(summary.bounds ? BOUNDS_COLUMNS : [])], rows);
      yield* ['', ...summaryLines(summary)];
    },
  };
}

function summaryColumns(summaries: readonly Summary[]): Column<Summary>[] {
  const figure = (title: string, cell: Column<Summary>['cell']): Column<Summary> => ({ title, align: 'right', cell });
  const hasBudget = summaries.some(({ budget }) => budget.schedules || budget.seconds);
  const hasBounds = summaries.some(({ bounds }) => bounds?.compared);
  const isOptimum = summaries.every(({ bounds }) => bounds?.optimaKnown === bounds?.compared);
  const columns: (Column<Summary> | false)[] = [
    { title: 'Method', cell: ({ label }) => label },
    hasBudget && figure('Budget', ({ budget }) => budgetText(budget)),
    figure('Runs', ({ runs }) => runs),
    summaries.some(({ failedRuns }) => failedRuns > 0) && figure('Failed', ({ failedRuns }) => failedRuns),
    figure('Above critical path, %', (summary) => fixed(summary.meanPercentAboveCriticalPath)),
    hasBounds &&
      figure(`Above ${isOptimum ? 'optimum' : 'best known'}, %`, ({ bounds }) =>
        fixed(bounds?.meanPercentAboveBestKnown),
      ),
    hasBounds && figure('Reach it', ({ bounds }) => `${bounds?.reached} of ${bounds?.compared}`),
    figure('Proven optimal', ({ optimal }) => optimal),
    figure('Seconds a run', ({ seconds, runs }) => fixed(seconds / runs, 4)),
  ];
  return columns.filter((column) => column !== false);
}

/** For several runs on each instance: a row for each method and budget, and the tests. */
export function methodsPrinter({ version, seeds }: Setup, command: string, shard: Shard): Printer {
  return {
    row: () => [],
    *end({ summaries, comparisons, instances }) {
      const isWhole = shard.count === 1;
      yield isWhole
        ? `Means over ${plural(instances.length, 'instance')} and ${plural(seeds.length, 'seed')}`
        : `Means over the runs of part ${shardText(shard)}`;
      yield* tableLines(summaryColumns(summaries), summaries);
      if (isWhole && summaries.some(({ runs }) => runs < instances.length * seeds.length)) {
        yield 'Some runs have no result, and the means leave them out. Tests use only instances that have all results.';
      }
      for (const comparison of comparisons) yield* ['', ...comparisonLines(comparison)];
      yield* ['', `To repeat this with Makespan Lab ${version}:`, command];
    },
  };
}
