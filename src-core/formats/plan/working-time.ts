import { sumOf } from '../../numbers';
import { formatNumber } from '../../text';

/** Seconds since 1970 on the plan's own clock, which has no time zone. */
export type Moment = number;

/** When work starts and ends, in seconds since midnight. */
export type Shift = readonly [from: number, to: number];

export const HOUR = 3600;
export const DAY = 24 * HOUR;

/** 1 January 1970 was a Thursday. */
const DAYS_SINCE_MONDAY = 3;

export function parseMoment(text: string): Moment | undefined {
  const [, year, month, day, time = '0:00'] = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](.*))?$/.exec(text) ?? [];
  const date = new Date(Date.UTC(+year, +month - 1, +day));
  const clock = parseClock(time);
  return date.getUTCMonth() === +month - 1 && clock !== undefined ? date.getTime() / 1000 + clock : undefined;
}

export function parseClock(text: string): number | undefined {
  const [, hours, minutes, seconds = 0] = /^(\d\d?):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  return hours === undefined ? undefined : +hours * HOUR + +minutes * 60 + +seconds;
}

/** "2025-03-31T08:00:00". */
export const formatMoment = (moment: Moment) => new Date(moment * 1000).toISOString().slice(0, 19);

/** A shift that ends at or before its start runs to midnight. */
export const shiftOf = (from = 0, to = 0): Shift => [from, to > from ? to : DAY];

export const lengthOf = (shifts: readonly Shift[]) => sumOf(shifts, ([from, to]) => to - from);

/** A day of eight hours has the hour's break at noon that planning tools assume. */
export function usualShifts(dayLength: number, from = 8 * HOUR): Shift[] {
  if (dayLength === 8 * HOUR && from === 8 * HOUR) return [shiftOf(from, 12 * HOUR), shiftOf(13 * HOUR, 17 * HOUR)];
  const start = Math.max(0, Math.min(from, DAY - dayLength));
  return [shiftOf(start, start + dayLength)];
}

/** Counts working time from a plan's start, Monday to Friday. Lengths are in seconds. */
export class WorkingWeek {
  constructor(
    readonly start: Moment,
    readonly dayLength: number,
    readonly shifts: readonly Shift[] = usualShifts(dayLength),
  ) {}

  /** Working days from the start, or from `since`. Negative for an earlier moment. */
  daysUntil(moment: Moment, since = this.start): number {
    return (this.workedBy(moment) - this.workedBy(since)) / this.dayLength;
  }

  /** The moment after so much work. Between two shifts, a finish is the end of one and a start the start of the next. */
  momentAfter(work: number, end: 'start' | 'finish'): Moment {
    const total = this.workedBy(this.start) + work;
    const staysBehind = end === 'finish' && work > 0;
    const days = staysBehind ? Math.ceil(total / this.dayLength) - 1 : Math.floor(total / this.dayLength);
    const weeks = Math.floor(days / 5);
    const midnight = (days + 2 * weeks - DAYS_SINCE_MONDAY) * DAY;
    let rest = total - days * this.dayLength;
    for (const [from, to] of this.shifts) {
      if (rest < to - from || (staysBehind && rest === to - from)) return midnight + from + rest;
      rest -= to - from;
    }
    return midnight + DAY;
  }

  private workedBy(moment: Moment): number {
    const date = Math.floor(moment / DAY);
    const clock = moment - date * DAY;
    const weeks = Math.floor((date + DAYS_SINCE_MONDAY) / 7);
    const weekday = date + DAYS_SINCE_MONDAY - 7 * weeks;
    if (weekday >= 5) return 5 * (weeks + 1) * this.dayLength;
    const worked = sumOf(this.shifts, ([from, to]) => Math.max(0, Math.min(clock, to) - from));
    const today = worked === lengthOf(this.shifts) ? this.dayLength : Math.min(worked, this.dayLength);
    return (5 * weeks + weekday) * this.dayLength + today;
  }
}

/** Says what the times mean. `startDateIn` reads the date back. */
export function timeNotes(start: Moment | undefined, dayLength?: number): string[] {
  const hours = dayLength ? ` of ${formatNumber(dayLength / HOUR)} hours` : '';
  const origin = start === undefined ? '' : `, and time 0 is ${formatMoment(start).slice(0, 10)}`;
  return [
    `Times are in working days${hours}${origin}.`,
    "Calendars are left out, with their holidays and days off: dates count Monday to Friday. The tasks' own dates and costs are left out too.",
  ];
}

/** A project has no dates, but its notes stay with it. So a plan that goes back to its tool can start on its own date. */
export function startDateIn(notes: readonly string[] = []): string | undefined {
  return notes.map((note) => /^Times are in working days.* time 0 is ([\d-]{10})\.$/.exec(note)?.[1]).find(Boolean);
}
