import { meanOf, percentAbove } from '@core/statistics';
import { type BoundsList, boundsFor, readBounds } from '@core/study/bounds';
import { contradiction } from '@core/study/bounds-check';
import type { KnownBounds } from '@core/study/study';
import { listWords, plural } from '@core/text';
import { readBytes } from './files';
import type { Report } from './report';
import type { Column } from './terminal';

interface ListedBounds extends KnownBounds {
  readonly percentAboveBestKnown?: number;
  readonly contradiction?: string;
}

interface BoundedReport extends Report {
  readonly bounds?: ListedBounds;
}

export async function loadBounds(paths: readonly string[]): Promise<BoundsList[]> {
  const lists: BoundsList[] = [];
  for (const path of paths) lists.push(readBounds(await readBytes(path), path));
  return lists;
}

function listedFor({ file, makespan, lowerBound }: Report, lists: readonly BoundsList[]): ListedBounds | undefined {
  const listed = boundsFor(lists, file);
  if (!listed) return undefined;
  const fault = contradiction(listed, makespan, lowerBound);
  if (fault) return { ...listed, contradiction: fault };
  if (listed.bestKnown === undefined) return listed;
  return { ...listed, percentAboveBestKnown: percentAbove(makespan, listed.bestKnown) };
}

export function againstBounds(plain: readonly Report[], lists: readonly BoundsList[]) {
  const reports: BoundedReport[] = plain.map((report) => ({ ...report, bounds: listedFor(report, lists) }));
  const matched = reports.flatMap(({ bounds }) => bounds ?? []);
  const compared = matched.filter(({ percentAboveBestKnown }) => percentAboveBestKnown !== undefined);
  const deviations = compared.flatMap(({ percentAboveBestKnown }) => percentAboveBestKnown ?? []);
  const reached = deviations.filter((deviation) => deviation <= 0).length;
  const faults = reports.flatMap(({ file, bounds }) =>
    bounds?.contradiction ? `${file}: ${bounds.contradiction} Its listed bounds are not used.` : [],
  );
  return {
    reports,
    warnings: matched.length > 0 ? faults : [`No instance is named in ${listWords(lists.map(({ name }) => name))}.`],
    summary: {
      matched: matched.length,
      compared: compared.length,
      optimaKnown: compared.filter(({ lowerBound, bestKnown }) => lowerBound === bestKnown).length,
      meanPercentAboveBestKnown: compared.length > 0 ? meanOf(deviations, (deviation) => deviation) : null,
      reached,
      percentReached: compared.length > 0 ? (100 * reached) / compared.length : null,
      improved: deviations.filter((deviation) => deviation < 0).length,
      contradictions: faults.length,
    },
  };
}

export const BOUNDS_COLUMNS: readonly Column<BoundedReport>[] = [
  { title: 'Best known', align: 'right', cell: ({ bounds }) => bounds?.bestKnown ?? '' },
  { title: 'Above it, %', align: 'right', cell: ({ bounds }) => bounds?.percentAboveBestKnown?.toFixed(2) ?? '' },
];

export function boundsLines(summary: ReturnType<typeof againstBounds>['summary'], instances: number): string[] {
  const { matched, compared, optimaKnown, reached, improved, contradictions } = summary;
  const reference = optimaKnown === compared ? 'optimum' : 'best known';
  const faults = contradictions > 0 ? ` (${plural(contradictions, 'contradiction')})` : '';
  const rows = [['Found in the lists of bounds', `${matched} of ${instances}${faults}`]];
  if (compared > 0) {
    rows.push(
      [`Mean above the ${reference}`, `${summary.meanPercentAboveBestKnown?.toFixed(2)}%`],
      [`Reach the ${reference}`, `${reached} of ${compared} (${summary.percentReached?.toFixed(1)}%)`],
    );
  }
  if (improved > 0) rows.push(['Better than the best known', `${improved}`]);
  return rows.map(([label, value]) => label.padEnd(30) + value);
}
