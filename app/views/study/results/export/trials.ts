import { csvTable } from '@core/formats/text-tables';
import type { ResultsModel } from '../results-model';
import { rounded } from './cells';
import { checksumsOf, type Origin, withProvenance } from './provenance';

const TITLES =
  'file method budget seed makespan lowerBound schedules seconds criticalPath listedLowerBound listedBestKnown activities resourceStrength resourceFactor networkComplexity orderStrength checksum importedFrom verified';

/** A row for each trial, including the trials of unfinished instances. */
export function trialsCsv(model: ResultsModel, origin: Origin): string {
  const { trials, instances, bounds } = model.study;
  const checksums = checksumsOf(origin.members);
  const methods = new Map(model.rows.map((row) => [row.id, row]));
  const placeOf = (method: string) => methods.get(method)?.method ?? 0;
  const rows = trials
    .toSorted(
      (a, b) =>
        a.instance - b.instance || placeOf(a.method) - placeOf(b.method) || a.budget - b.budget || a.seed - b.seed || 0,
    )
    .map(({ instance: index, method, budget, seed, makespan, lowerBound, schedules, seconds, starts }) => {
      const instance = instances[index];
      const { resourceStrength, resourceFactor, networkComplexity, orderStrength } = instance;
      const imported = methods.get(method)?.imported;
      return [
        ...[instance.name, method, budget, rounded(seed), makespan, imported ? null : lowerBound],
        ...[rounded(schedules), rounded(seconds, 6), instance.criticalPath],
        bounds[index]?.lowerBound ?? null,
        bounds[index]?.bestKnown ?? null,
        instance.activities,
        ...[resourceStrength, resourceFactor, networkComplexity, orderStrength].map((value) => rounded(value)),
        checksums[index],
        ...(imported ? [imported.file, starts ? 'TRUE' : 'FALSE'] : [null, null]),
      ];
    });
  return csvTable(withProvenance(TITLES, rows, model, origin));
}
