// A workbook stores dates, times and percentages as plain numbers. Only the cell's format tells them apart.
import { denominatorOf } from '../../../project/ticks';
import { timeUnitOf } from '../cells';

export interface NumberFormat {
  readonly kind: 'number' | 'percent' | 'time' | 'date' | 'days and time';
  /** The unit that a format such as `0 "weeks"` shows. */
  readonly unit?: string;
}

/** The formats that a workbook names by number alone (ECMA-376, part 1, 18.8.30). */
export function builtInFormat(id: number): NumberFormat {
  const within = (first: number, last: number) => id >= first && id <= last;
  if (within(9, 10)) return { kind: 'percent' };
  if (within(18, 21) || within(32, 33) || within(45, 47)) return { kind: 'time' };
  return { kind: within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : 'number' };
}

export function parseFormat(code: string): NumberFormat {
  const [positive] = code.slice(0, 255).split(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const symbols = positive.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|am\/pm/gi, '').toLowerCase();
  const hasTime = /[hs]|\[m/.test(symbols);
  if (/y|mmm/.test(symbols)) return { kind: 'date' };
  if (hasTime) return { kind: symbols.includes('d') ? 'days and time' : 'time' };
  if (/[dm]/.test(symbols)) return { kind: 'date' };
  if (symbols.includes('%')) return { kind: 'percent' };
  const shown =
    positive
      .match(/"[^"]*"|\\./g)
      ?.join('')
      .replace(/["\\]/g, '')
      .trim() ?? '';
  // Other single letters are as likely to be metres or tonnes.
  return { kind: 'number', unit: /^([hdw]|.{2,})$/.test(shown) && timeUnitOf(shown) ? shown : undefined };
}

export function numberText(value: number): string {
  if (Number.isInteger(value)) return String(value);
  // Spreadsheets show 15 digits, and keep the rounding errors of formulas beyond them. A third needs all its digits.
  const shown = Number(value.toPrecision(15));
  return String(denominatorOf(shown) === Infinity ? value : shown);
}

export const percentText = (share: number) => `${numberText(100 * share)}%`;

export const hoursText = (seconds: number) => `${numberText(Math.round(1000 * seconds) / 3_600_000)} h`;

const DAY_SECONDS = 86_400;

/** `serial` counts days, from 1900 or, in workbooks of old Macs, from 1904. */
export function dateText(serial: number, isFrom1904: boolean): string {
  const daysSince1970 = Math.floor(serial) - (isFrom1904 ? 24_107 : 25_569);
  return new Date(daysSince1970 * DAY_SECONDS * 1000).toJSON()?.slice(0, 10) ?? '#DATE';
}

/** A format with days and hours shows a span of time, unless the value is large enough for a date. */
export const isTime = (value: number, { kind }: NumberFormat) =>
  kind === 'time' || (kind === 'days and time' && value < 1000);

export function formattedText(value: number, format: NumberFormat, isFrom1904: boolean): string {
  if (isTime(value, format)) return hoursText(value * DAY_SECONDS);
  if (format.kind === 'percent') return percentText(value);
  if (format.kind !== 'number') return dateText(value, isFrom1904);
  return format.unit ? `${numberText(value)} ${format.unit}` : numberText(value);
}
