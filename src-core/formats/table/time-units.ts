import { exactly } from '../../project/ticks';
import { listWords } from '../../text';

/** Working time as MS Project counts it, smallest first: each unit with how many of the one before it holds. */
const UNITS = [
  ['seconds', 1, ''],
  ['minutes', 60, ''],
  ['hours', 60, ''],
  ['days', 8, 'a day of 8 hours'],
  ['weeks', 5, 'a week of 5 days'],
  ['months', 4, 'a month of 4 weeks'],
  ['years', 12, ''],
] as const;

const rankOf = (unit: string) => UNITS.findIndex(([name]) => name === unit);

/** The units from the one after `small` up to `large`. */
const stepsBetween = (small: string, large: string) => UNITS.slice(rankOf(small) + 1, rankOf(large) + 1);

/** The one unit in which a table's times are counted. */
export interface TableUnit {
  readonly name?: string;
  readonly note?: string;
  /** Undefined if the unit, such as periods, has no known length. */
  convert(value: number, unit?: string): number | undefined;
}

/** `ofDurations` and `ofOthers` hold the unit of each time but 0, or undefined for a bare number. */
export function chooseUnit(
  ofDurations: readonly (string | undefined)[],
  ofOthers: readonly (string | undefined)[],
  inHeading: string | undefined,
): TableUnit {
  const sorted = (units: readonly (string | undefined)[]) =>
    [...new Set(units)].flatMap((unit) => unit ?? []).sort((a, b) => rankOf(a) - rankOf(b));
  const all = sorted([inHeading, ...ofDurations, ...ofOthers]);
  const [name] = all;
  const likeliest = (units: string[]) => (units.includes('days') ? 'days' : units.at(0));
  const bare = inHeading ?? likeliest(sorted(ofDurations)) ?? likeliest(all);
  const sentences: string[] = [];
  if (all.length > 1) {
    const lengths = stepsBetween(name, all[all.length - 1]).flatMap(([, , length]) => length || []);
    const using = lengths.length > 0 ? `, with ${listWords(lengths.reverse())}` : '';
    sentences.push(`The table mixes ${listWords(all)}. All times are in ${name}${using}.`);
  }
  const isAssumed = all.length > 1 || (bare !== 'days' && sorted(ofDurations).length === 0);
  if (bare && !inHeading && isAssumed && [...ofDurations, ...ofOthers].includes(undefined))
    sentences.push(`A time without a unit is read in ${bare}.`);
  return {
    name,
    note: sentences.join(' ') || undefined,
    convert(value, unit = bare) {
      if (value === 0 || unit === undefined || unit === name) return value;
      if (rankOf(name) < 0) return undefined;
      return exactly(value * stepsBetween(name, unit).reduce((factor, [, count]) => factor * count, 1));
    },
  };
}
