import { InputError } from '../../input-error';
import { maxOf, range, sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import { linksInto } from '../../project/links';
import type { Link, Project, Starts } from '../../project/model';
import { formatNumber, quote } from '../../text';
import { escapeText, UNWRITABLE } from '../xml-text';
import {
  AS_SOON_AS_POSSIBLE,
  ID_FIELD,
  LINK_CODES,
  SECONDS_PER_LAG,
  START_NO_EARLIER_THAN,
  UNNAMED_FIELD,
} from './ms-project-codes';
import { listNote } from './plan';
import { DAY, formatMoment, HOUR, type Moment, parseMoment, WorkingWeek } from './working-time';

export interface PlanOptions {
  /** The date of time 0, as 2025-03-31. The default is the coming Monday. */
  readonly startDate?: string;
  /** A schedule. Each start is written as "start no earlier than", which MS Project keeps when it recalculates. */
  readonly starts?: Starts;
}

const IN_DAYS = 7;
const FIXED_DURATION = 1;
const WORK_RESOURCE = 1;
const LAST_MOMENT = Date.UTC(9999, 0) / 1000;

/** What XML 1.0 cannot hold, even as a character reference. */

/** The schema fixes the order of the elements. */
const values = (fields: Readonly<Record<string, string | number | undefined>>) =>
  Object.entries(fields)
    .map(([name, value]) => (value === undefined ? '' : element(name, escapeText(String(value)))))
    .join('');
const element = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name}>`;
const list = (name: string, items: readonly string[]) =>
  element(name, `\n${items.map((item) => `${item}\n`).join('')}`);

const formatDuration = (seconds: number) =>
  `PT${Math.floor(seconds / HOUR)}H${Math.floor((seconds % HOUR) / 60)}M${seconds % 60}S`;
const formatClock = (seconds: number) => formatMoment(seconds).slice(11);

/** In seconds: the length nearest to 8 hours in which every time of the project is a whole tenth of a minute. */
function exactDayLength({ ticks }: Project): number | undefined {
  const byNearness = range(901)
    .map((place) => 60 * (60 + place))
    .sort((a, b) => Math.abs(a - 8 * HOUR) - Math.abs(b - 8 * HOUR));
  return byNearness.find((length) => (length / SECONDS_PER_LAG) % (ticks?.time ?? 1) === 0);
}

/** MS Project allows one link between two tasks. The one with the greatest distance implies the others. */
function bindingLinks(project: Project, activity: number): Link[] {
  const byPredecessor = new Map<number, Link>();
  for (const link of linksInto(project, activity)) {
    if (link.distance > (byPredecessor.get(link.predecessor)?.distance ?? -Infinity))
      byPredecessor.set(link.predecessor, link);
  }
  return [...byPredecessor.values()];
}

function startOf(startDate: string | undefined): Moment {
  if (startDate === undefined) {
    const today = new Date();
    return Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + ((8 - today.getDay()) % 7)) / 1000;
  }
  const start = /^[\d-]+$/.test(startDate) ? parseMoment(startDate) : undefined;
  if (start === undefined) throw new InputError(`The start date is ${quote(startDate)}, but must be like 2025-03-31.`);
  return start;
}

/** One unit of time becomes a working day, Monday to Friday. */
export function writeMsProject(project: Project, { startDate, starts }: PlanOptions = {}): string {
  const { activities, resources, ticks = { time: 1, amount: 1 } } = project;
  const week = new WorkingWeek(startOf(startDate), exactDayLength(project) ?? 8 * HOUR);
  const tenths = (time: number) => Math.round((time * (week.dayLength / SECONDS_PER_LAG)) / ticks.time);
  const seconds = (time: number) => SECONDS_PER_LAG * tenths(time);
  const dateOf = (time: number, end: 'start' | 'finish') => formatMoment(week.momentAfter(seconds(time), end));
  const times = starts ?? criticalPath(project).earliestStart;
  const makespan = maxOf(activities.keys(), (j) => times[j] + activities[j].duration, 0);
  if (week.momentAfter(seconds(makespan), 'finish') > LAST_MOMENT)
    throw new InputError('With one unit of time as a working day, the plan would not end before the year 9999.');
  const datesOf = (j: number) => ({
    // A milestone stands at the end of the work before it, as in MS Project.
    Start: dateOf(times[j], activities[j].duration > 0 ? 'start' : 'finish'),
    Finish: dateOf(times[j] + activities[j].duration, 'finish'),
  });
  const workOf = (j: number, demand: number) =>
    formatDuration(Math.round((seconds(activities[j].duration) * demand) / ticks.amount));
  const linkCodes = new Map(Object.entries(LINK_CODES).map(([code, type]) => [type, code]));

  const tasks = activities.map(({ id, name, duration, demands, release }, j) => {
    const dates = datesOf(j);
    const [length, work] = [formatDuration(seconds(duration)), workOf(j, sumOf(demands, Number))];
    const notBefore = starts?.[j] ? dates.Start : release ? dateOf(release, 'start') : undefined;
    const links = bindingLinks(project, j).map(({ predecessor, type, lag }) =>
      element(
        'PredecessorLink',
        values({
          PredecessorUID: predecessor + 1,
          Type: linkCodes.get(type),
          CrossProject: 0,
          LinkLag: tenths(lag),
          LagFormat: IN_DAYS,
        }),
      ),
    );
    return element(
      'Task',
      values({ UID: j + 1, ID: j + 1, Name: name || id, Active: 1, Manual: 0, Type: FIXED_DURATION, IsNull: 0 }),
      values({ OutlineNumber: j + 1, OutlineLevel: 1, Priority: 500, ...dates }),
      values({ Duration: length, DurationFormat: IN_DAYS, Work: work, EffortDriven: 0, Estimated: 0 }),
      values({ Milestone: duration > 0 ? 0 : 1, Summary: 0, RemainingDuration: length, RemainingWork: work }),
      values({ ConstraintType: notBefore ? START_NO_EARLIER_THAN : AS_SOON_AS_POSSIBLE }),
      values({ CalendarUID: -1, ConstraintDate: notBefore }),
      links.join(''),
      element('ExtendedAttribute', values({ FieldID: ID_FIELD.FieldID, Value: id })),
      name ? '' : element('ExtendedAttribute', values({ FieldID: UNNAMED_FIELD.FieldID, Value: 1 })),
    );
  });

  let assignmentCount = 0;
  const assignments = activities.flatMap(({ demands }, j) => {
    const { Start, Finish } = datesOf(j);
    return demands.flatMap((demand, k) => {
      if (demand === 0) return [];
      const work = workOf(j, demand);
      return element(
        'Assignment',
        values({ UID: ++assignmentCount, TaskUID: j + 1, ResourceUID: k + 1, Finish, RemainingWork: work }),
        values({ Start, Units: demand / ticks.amount, Work: work }),
      );
    });
  });

  const people = resources.map(({ name, capacity }, k) =>
    element(
      'Resource',
      values({ UID: k + 1, ID: k + 1, Name: name, Type: WORK_RESOURCE, IsNull: 0, MaxUnits: capacity / ticks.amount }),
    ),
  );

  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<Project xmlns="http://schemas.microsoft.com/project">',
    values({ SaveVersion: 14, Title: project.name, ScheduleFromStart: 1 }),
    values({ StartDate: dateOf(0, 'start'), FinishDate: dateOf(makespan, 'finish'), CalendarUID: 1 }),
    values({
      DefaultStartTime: formatClock(week.shifts[0][0]),
      DefaultFinishTime: formatClock(maxOf(week.shifts, ([, to]) => to) % DAY),
      MinutesPerDay: week.dayLength / 60,
      MinutesPerWeek: (5 * week.dayLength) / 60,
      DaysPerMonth: 20,
      DurationFormat: IN_DAYS,
      NewTasksAreManual: 0,
    }),
    list(
      'ExtendedAttributes',
      [ID_FIELD, UNNAMED_FIELD].map((field) => element('ExtendedAttribute', values(field))),
    ),
    list('Calendars', [calendarOf(week)]),
    list('Tasks', tasks),
    list('Resources', people),
    list('Assignments', assignments),
    '</Project>\n',
  ].join('\n');
}

/** MS Project numbers the days from 1 for Sunday. */
function calendarOf({ shifts }: WorkingWeek): string {
  const times = shifts.map(([from, to]) =>
    element('WorkingTime', values({ FromTime: formatClock(from), ToTime: formatClock(to) })),
  );
  const days = range(7).map((day) =>
    day === 0 || day === 6
      ? element('WeekDay', values({ DayType: day + 1, DayWorking: 0 }))
      : element('WeekDay', values({ DayType: day + 1, DayWorking: 1 }), element('WorkingTimes', ...times)),
  );
  const head = values({ UID: 1, Name: 'Standard', IsBaseCalendar: 1, BaseCalendarUID: -1 });
  return element('Calendar', head, list('WeekDays', days));
}

/** Sentences on what an MS Project file holds differently. */
export function msProjectLosses(project: Project): string[] {
  const { activities, resources } = project;
  const dayLength = exactDayLength(project);
  const texts = [
    project.name,
    ...resources.map(({ name }) => name),
    ...activities.flatMap(({ id, name }) => [id, name]),
  ];
  return [
    ...(dayLength === undefined ? ['Times are rounded to a tenth of a minute, in a day of 8 hours.'] : []),
    ...(dayLength !== undefined && dayLength !== 8 * HOUR
      ? [`A day has ${formatNumber(dayLength / 60)} minutes, so that the fractions stay exact.`]
      : []),
    ...listNote(
      'MS Project allows one link between two tasks, so only the one that binds is written for',
      activities.flatMap(({ id, links = [], predecessors }) => (links.length > predecessors.length ? id : [])),
    ),
    ...(texts.some((text) => text.search(UNWRITABLE) >= 0) ? ['Control characters become spaces.'] : []),
  ];
}
