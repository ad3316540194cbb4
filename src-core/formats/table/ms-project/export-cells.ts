// The cells of MS Project's exports. They are written for people, in the program's language.
import type { LinkType } from '../../../project/model';
import { exactly } from '../../../project/ticks';
import { type Moment, parseMoment } from '../../plan/working-time';
import { asDecimal, parseDuration, parseNumber } from '../cells';
import { parseLinkType } from '../link-terms';

/** An export does not hold the plan's calendar, so these are MS Project's defaults. */
const DAYS: Readonly<Record<string, number>> = { minutes: 1 / 480, hours: 1 / 8, days: 1, weeks: 5, months: 20 };

export function parseDays(text: string): { days: number; isElapsed?: boolean } | undefined {
  const {
    value,
    unit = 'days',
    isElapsed,
  } = parseDuration(asDecimal(text.replace(/(?<=\d ?)(g|giorn[oi])\b/, 'd'))) ?? {};
  return value === undefined || !DAYS[unit] ? undefined : { days: exactly(value * DAYS[unit]), isElapsed };
}

/** "200%" and "2" are both two units. */
export function parseUnits(text: string): number | undefined {
  const value = parseNumber(text.endsWith('%') ? text.slice(0, -1) : asDecimal(text));
  if (value === undefined || value < 0) return undefined;
  return text.endsWith('%') ? exactly(value / 100) : value;
}

/** Italian and Portuguese. In other tables these could be ids. */
const MORE_TYPES: Readonly<Record<string, LinkType>> = { FI: 'FS', TI: 'FS', II: 'SS', TT: 'FF', IF: 'SF', IT: 'SF' };

/** Parts "2FS+1,5 days;3" and "2,3SS". A comma inside a lag is a decimal comma. */
export const splitLinks = (cell: string) => cell.split(/;|(?<![+-] ?\d{1,9}),/).flatMap((item) => item.trim() || []);

export function parseLink(item: string): { id: string; type: LinkType; lag: string } | undefined {
  const [, id, code = 'FS', lag = '0'] = /^(\d+) ?([A-Z]{2})? ?([+-].*)?$/i.exec(item) ?? [];
  const type = parseLinkType(code) ?? MORE_TYPES[code.toUpperCase()];
  return id && type ? { id, type, lag: lag.replace(/^([+-]) /, '$1') } : undefined;
}

/** Parts "Mason[200%];Crane". The list's separator is `separator`, as a name may hold the other one. */
export function splitResources(cell: string, separator: string): { name: string; units: string }[] {
  const items = cell.match(new RegExp(`(?:\\[[^[\\]]*\\]|[^${separator}])+`, 'g')) ?? [];
  return items.flatMap((item) => {
    const [, name = item, units = ''] = /^([^[]*)\[(.*)\]\s*$/s.exec(item) ?? [];
    return name.trim() ? { name: name.trim(), units: units.trim() } : [];
  });
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The day of a date. Undefined where day and month could be swapped, as in 3/4/25. */
export function parseDay(text: string): Moment | undefined {
  const short = text.slice(0, 60).toLowerCase();
  const iso = /\d{4}-\d\d-\d\d/.exec(short)?.[0];
  if (iso) return parseMoment(iso);
  const dotted = /(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)\b/.exec(short);
  if (dotted) return parseMoment(`${dotted[3].padStart(4, '20')}-${dotted[2]}-${dotted[1]}`);
  const named = /(?:(\d\d?) )?([a-z]{3})[a-z]* (?:(\d\d?), )?(\d{4})/.exec(short);
  return named ? parseMoment(`${named[4]}-${MONTHS.indexOf(named[2]) + 1}-${named[1] ?? named[3]}`) : undefined;
}
