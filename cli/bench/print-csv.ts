import { csvText } from '@core/formats/table/csv-text';
import { escapeCell } from '@core/formats/table/escape';
import type { Printer, Row } from './printer';
import { hasFailed, type Result } from './runner';
import { instanceNames, type Setup } from './setup';

type Columns = Record<string, (row: Row) => string | number | undefined>;

/** Without a byte-order mark, which R would take for part of the first heading. */
const csvLine = (cells: readonly (string | number | undefined)[]) =>
  csvText([cells.map((cell) => (typeof cell === 'string' ? escapeCell(cell) : (cell ?? '')))]).replace(
    /^\ufeff|\n$/g,
    '',
  );

const ofResult =
  (cell: (result: Result) => string | number) =>
  ({ outcome }: Row) =>
    hasFailed(outcome) ? undefined : cell(outcome);

const LISTED: Columns = {
  listedLowerBound: ({ bounds }) => (bounds?.contradiction ? undefined : bounds?.lowerBound),
  listedBestKnown: ({ bounds }) => (bounds?.contradiction ? undefined : bounds?.bestKnown),
  percentAboveBestKnown: ({ bounds }) => bounds?.percentAboveBestKnown,
};

/** Provenance is in columns, because plain readers of CSV trip over comments. */
export function csvPrinter({ files, version }: Setup, command: string, hasBounds: boolean): Printer {
  const names = instanceNames(files);
  let isFirst = true;
  const columns: Columns = {
    instance: ({ run }) => names[run.instance],
    method: ({ run }) => run.method.label,
    seed: ({ run }) => run.seed,
    makespan: ofResult(({ makespan }) => makespan),
    budgetSchedules: ({ run }) => run.budget.schedules,
    budgetSeconds: ({ run }) => run.budget.seconds,
    criticalPath: ({ instance }) => instance.criticalPath,
    lowerBound: ofResult(({ lowerBound }) => lowerBound),
    optimal: ofResult(({ optimal }) => (optimal ? 'TRUE' : 'FALSE')),
    schedules: ofResult(({ schedules }) => schedules),
    seconds: ofResult(({ seconds }) => Number(seconds.toFixed(6))),
    ...(hasBounds && LISTED),
    error: ({ outcome }) => (hasFailed(outcome) ? outcome.message : undefined),
    checksum: ({ instance }) => instance.checksum,
    moduleChecksum: ({ run }) => run.method.checksum,
    version: () => version,
    // Only once, since it may name hundreds of files.
    command: () => (isFirst ? command : undefined),
  };
  const cells = Object.values(columns);
  return {
    *row(row) {
      if (isFirst) yield csvLine(Object.keys(columns));
      yield csvLine(cells.map((cell) => cell(row)));
      isFirst = false;
    },
    end: () => (isFirst ? [csvLine(Object.keys(columns))] : []),
  };
}
