import { percentAbove } from '@core/statistics';
import { type BoundsList, boundsFor, readBounds } from '@core/study/bounds';
import { contradiction } from '@core/study/bounds-check';
import type { KnownBounds } from '@core/study/study';
import { plural } from '@core/text';
import { readBytes } from '../files';
import type { Report } from '../report';
import type { Column } from '../terminal';

export interface ListedBounds extends KnownBounds {
  readonly percentAboveBestKnown?: number;
  readonly contradiction?: string;
}

export async function loadBounds(paths: readonly string[]): Promise<BoundsList[]> {
  const lists: BoundsList[] = [];
  for (const path of paths) lists.push(readBounds(await readBytes(path), path));
  return lists;
}

export function listedFor(
  { file, makespan, lowerBound }: Pick<Report, 'file' | 'makespan' | 'lowerBound'>,
  lists: readonly BoundsList[],
): ListedBounds | undefined {
  const listed = boundsFor(lists, file);
  if (!listed) return undefined;
  const fault = contradiction(listed, makespan, lowerBound);
  if (fault) return { ...listed, contradiction: fault };
  if (listed.bestKnown === undefined) return listed;
  return { ...listed, percentAboveBestKnown: percentAbove(makespan, listed.bestKnown) };
}

/** Counts runs against their listed bounds. */
export class BoundsTally {
  private readonly counts = { matched: 0, compared: 0, optimaKnown: 0, reached: 0, improved: 0, contradictions: 0 };
  private deviationSum = 0;

  add({ lowerBound, bestKnown, percentAboveBestKnown: deviation, contradiction }: ListedBounds): void {
    const { counts } = this;
    counts.matched++;
    if (contradiction) counts.contradictions++;
    if (deviation === undefined) return;
    counts.compared++;
    this.deviationSum += deviation;
    if (lowerBound === bestKnown) counts.optimaKnown++;
    if (deviation <= 0) counts.reached++;
    if (deviation < 0) counts.improved++;
  }

  summary() {
    const { matched, compared, optimaKnown, reached, improved, contradictions } = this.counts;
    return {
      matched,
      compared,
      optimaKnown,
      meanPercentAboveBestKnown: compared > 0 ? this.deviationSum / compared : null,
      reached,
      percentReached: compared > 0 ? (100 * reached) / compared : null,
      improved,
      contradictions,
    };
  }
}

export const BOUNDS_COLUMNS: readonly Column<{ readonly bounds?: ListedBounds }>[] = [
  { title: 'Best known', align: 'right', cell: ({ bounds }) => bounds?.bestKnown ?? '' },
  { title: 'Above it, %', align: 'right', cell: ({ bounds }) => bounds?.percentAboveBestKnown?.toFixed(2) ?? '' },
];

export function boundsLines(summary: ReturnType<BoundsTally['summary']>, instances: number): string[] {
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
