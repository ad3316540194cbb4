import { csvTable, type TextCell } from '@core/formats/text-tables';
import { chanceBy, type MakespanSummary, PERCENTILES } from '@core/risk/makespans';
import { ticksPerUnit } from '@core/risk/mean-project';
import { pertChance } from '@core/risk/pert';
import type { RiskSummary } from '@core/risk/tally';
import { inUnits } from './format';
import type { RiskModel } from './simulate';

const ROWS_PER_PART = 50_000;

const rounded = (value: number) => Number(value.toFixed(6));

const csv = (titles: readonly string[], rows: readonly (readonly TextCell[])[]) =>
  csvTable({ columns: titles.map((title) => ({ title })), rows });

/** A row for each of the four answers. `deadline` is in the file's unit. */
export function answersCsv(
  { project, settings, plan, pert }: RiskModel,
  summary: RiskSummary,
  deadline: number,
): string {
  const time = (ticks: number) => rounded(inUnits(project, ticks));
  const due = deadline * ticksPerUnit(project);
  const row = (name: string, ...cells: TextCell[]) => [
    name,
    settings.method,
    settings.distribution,
    deadline,
    ...cells,
  ];
  const sampled = (name: string, { sorted, mean, standardDeviation, standardError, percentiles }: MakespanSummary) => {
    const { value, low, high } = chanceBy(sorted, due);
    const figures = [time(mean), time(standardDeviation), ...[value, low, high].map(rounded), time(standardError)];
    const times = PERCENTILES.map((percent) => percentiles[percent]).flatMap((p) => [p.value, p.low, p.high].map(time));
    return row(name, ...figures, ...times, sorted.length, settings.seed);
  };
  const withInterval = (name: string) => [name, `${name} low`, `${name} high`];
  const titles = [
    ...['Answer', 'Policy', 'Distribution', 'Deadline', 'Mean', 'Standard deviation', ...withInterval('Chance')],
    ...['Standard error', ...PERCENTILES.flatMap((percent) => withInterval(`P${percent}`)), 'Rolls', 'Seed'],
  ];
  const rows = [
    row('Plan with mean durations', time(plan.makespan)),
    row('Textbook PERT', time(pert.mean), time(pert.standardDeviation), rounded(pertChance(pert, due).chance)),
    sampled('Simulated without resources', summary.withoutResources),
    sampled('Simulated with resources', summary.withResources),
  ];
  return csv(
    titles,
    rows.map((cells) => titles.map((_, column) => cells[column] ?? null)),
  );
}

export function activitiesCsv({ project, plan }: RiskModel, summary: RiskSummary): string {
  return csv(
    [
      'Activity',
      'Name',
      'Mean duration',
      'Criticality',
      'Through links',
      'Through resources',
      'Criticality without resources',
      'Correlation',
    ],
    summary.activities.map(({ criticality, throughLinks, throughResources, withoutResources, correlation }, j) => [
      project.activities[j].id,
      project.activities[j].name ?? null,
      ...[
        inUnits(project, plan.durations[j]),
        criticality,
        throughLinks,
        throughResources,
        withoutResources,
        correlation,
      ].map(rounded),
    ]),
  );
}

/** In parts, since millions of rows would not fit one string. */
export function* makespansCsv({ project }: RiskModel, { makespans }: RiskSummary): Generator<string> {
  yield 'Roll,Makespan\n';
  for (let first = 0; first < makespans.length; first += ROWS_PER_PART) {
    const part = makespans.subarray(first, first + ROWS_PER_PART);
    yield Array.from(part, (makespan, place) => `${first + place + 1},${rounded(inUnits(project, makespan))}\n`).join(
      '',
    );
  }
}
