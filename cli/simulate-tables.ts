import { PERCENTILES } from '@core/risk/makespans';
import type { MakespanReport } from '@core/risk/report';
import { plural, shorten } from '@core/text';
import type { FileReport } from './simulate-pool';
import { type Column, tableLines } from './terminal';

const time = (value: number | undefined) => value?.toFixed(2) ?? '';
const percent = (share: number | null | undefined) => (typeof share === 'number' ? `${(100 * share).toFixed(1)}%` : '');

/** The columns that say when a project finishes. A row leaves out what it does not know. */
function makespanColumns(deadline: number | undefined): Column<Partial<MakespanReport>>[] {
  const columns: Column<Partial<MakespanReport>>[] = [
    { title: 'Mean', cell: ({ mean }) => time(mean) },
    { title: 'Std. error', cell: ({ standardError }) => time(standardError) },
    { title: 'Std. dev.', cell: ({ standardDeviation }) => time(standardDeviation) },
    ...PERCENTILES.map((p) => ({ title: `P${p}`, cell: (row: Partial<MakespanReport>) => time(row.percentiles?.[p]) })),
  ];
  if (deadline !== undefined)
    columns.push({ title: `By ${deadline}`, cell: (row) => percent(row.probabilityByDeadline) });
  return columns.map((column) => ({ ...column, align: 'right' }));
}

const ACTIVITY_COLUMNS: readonly Column<FileReport['activities'][number]>[] = [
  { title: 'Activity', cell: ({ id }) => shorten(id, 40) },
  { title: 'Critical', align: 'right', cell: ({ criticality }) => percent(criticality) },
  { title: 'Through resources', align: 'right', cell: (row) => percent(row.criticalityThroughResources) },
  { title: 'Without resources', align: 'right', cell: (row) => percent(row.criticalityWithoutResources) },
  { title: 'Correlation', align: 'right', cell: ({ correlation }) => correlation.toFixed(2) },
];

export const runTitle = ({ method, replications, seed }: FileReport) =>
  `${shorten(method, 60)}, ${plural(replications, 'replication')}, seed ${seed}`;

/** One project: the four answers side by side, then its activities. */
export function* projectLines(report: FileReport, deadline: number | undefined): Generator<string> {
  const answers: (Partial<MakespanReport> & { title: string })[] = [
    { title: 'Plan with mean durations', mean: report.plannedMakespan },
    { title: 'Textbook PERT', ...report.pert },
    { title: 'Simulated without resources', ...report.withoutResources },
    { title: 'Simulated with resources', ...report },
  ];
  yield `${report.file}: ${runTitle(report)}, distribution ${report.distribution}`;
  yield '';
  yield* tableLines<(typeof answers)[number]>(
    [{ title: 'Makespan', cell: ({ title }) => title }, ...makespanColumns(deadline)],
    answers,
  );
  yield '';
  yield* tableLines(ACTIVITY_COLUMNS, report.activities);
}

export function setLines(reports: readonly FileReport[], deadline: number | undefined): Generator<string> {
  return tableLines<FileReport>(
    [
      { title: 'File', cell: ({ file }) => file },
      { title: 'Distribution', cell: ({ distribution }) => distribution },
      { title: 'Critical path', align: 'right', cell: ({ criticalPath }) => time(criticalPath) },
      ...makespanColumns(deadline),
    ],
    reports,
  );
}
