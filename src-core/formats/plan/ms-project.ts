import { minOf } from '../../numbers';
import { decodeXml } from './encodings';
import { indexBy } from './fields';
import {
  AS_SOON_AS_POSSIBLE,
  ID_FIELD,
  LINK_CODES,
  SECONDS_PER_LAG,
  START_NO_EARLIER_THAN,
  UNNAMED_FIELD,
} from './ms-project-codes';
import { readRecords, type XmlRecord } from './ms-project-records';
import { type Assignment, areDistinct, type Plan, type PlanResource, type PlanTask } from './plan';
import { type OutlineLink, parentsByLevel, summaryAssignmentNotes } from './summaries';
import { daysBetween, TaskNotes } from './task-notes';
import { DAY, HOUR, parseClock, shiftOf, timeNotes, usualShifts, WorkingWeek } from './working-time';

/** Values of DurationFormat and LagFormat. Adding 32 marks an estimate. */
const isElapsed = (format = 7) => [4, 6, 8, 10, 12].includes(format % 32);
const isPercent = (format = 7) => [19, 20].includes(format % 32);

const UNASSIGNED = ['-65535', '-1', '0', undefined];
const MATERIAL = 0;
const COST = 2;

const labelOf = (task: XmlRecord) => task.text('Name') ?? task.text('ID') ?? task.text('UID') ?? '';

export function readMsProject(bytes: Uint8Array, fileName: string): Plan {
  const project = readRecords(decodeXml(bytes));
  const { rows, projectRow } = taskRows(project);
  const starts = [...rows, ...(projectRow ? [projectRow] : [])].flatMap((row) => row.moment('Start') ?? []);
  const start = project.moment('StartDate') ?? (starts.length > 0 ? minOf(starts, (moment) => moment) : undefined);
  const week = workingWeekOf(project, start ?? 0);
  const notes = new TaskNotes();
  const parents = parentsByLevel(rows.map(levelOf));
  const summaries = new Set(parents);
  const labels = labelsOf(project, rows);

  const tasks = rows.map((row, index): PlanTask => {
    const leftOutAs = reasonToLeaveOut(row);
    const own = leftOutAs ? new TaskNotes() : notes;
    const isSummary = summaries.has(index);
    const constraint = row.number('ConstraintType') ?? AS_SOON_AS_POSSIBLE;
    const date = constraint === START_NO_EARLIER_THAN ? row.moment('ConstraintDate') : undefined;
    if (date !== undefined && start === undefined) own.add('noStart', labelOf(row));
    if (constraint !== AS_SOON_AS_POSSIBLE && constraint !== START_NO_EARLIER_THAN) own.add('constraint', labelOf(row));
    if (row.text('Deadline')) own.add('deadline', labelOf(row));
    if (!isSummary) {
      if (row.flag('Manual')) own.add('manual', labelOf(row));
      if (row.number('PercentComplete')) own.add('progress', labelOf(row));
      if (row.flag('IsSubproject')) own.add('subproject', labelOf(row));
    }
    return {
      ...labels[index],
      parent: parents[index],
      duration: durationOf(row, week, isSummary ? new TaskNotes() : own),
      release: date === undefined || start === undefined ? 0 : week.daysUntil(date),
      leftOutAs,
    };
  });

  const taskByUid = indexBy(rows, 'UID');
  const links = rows.flatMap((row, to) =>
    row.all('PredecessorLink').flatMap((link): OutlineLink[] => {
      if (link.text('PredecessorUID') === undefined) return [];
      const from = link.flag('CrossProject') ? undefined : taskByUid.get(link.text('PredecessorUID'));
      if (from === undefined) {
        notes.add('outsideLink', labelOf(row));
        return [];
      }
      const [amount, format] = [link.number('LinkLag') ?? 0, link.number('LagFormat')];
      const lag = isPercent(format)
        ? (amount * tasks[from].duration) / 100
        : inDays(amount * SECONDS_PER_LAG, format, week, () => notes.add('elapsed', labelOf(row)));
      return [{ from, to, type: link.choice('Type', LINK_CODES) ?? 'FS', lag }];
    }),
  );

  const { resources, assignments, onProject } = staffOf(project, rows, taskByUid, notes, projectRow);
  const name = project.text('Title') ?? project.text('Name')?.replace(/\.(xml|mpp)$/i, '') ?? fileName;
  const fromFinish = project.flag('ScheduleFromStart') === false;
  return {
    name,
    tasks,
    links,
    resources,
    assignments,
    notes: [
      ...timeNotes(start, week.dayLength),
      ...(fromFinish ? ['The plan is scheduled back from its finish date. Here it is scheduled from its start.'] : []),
      ...notes.sentences(),
      ...summaryAssignmentNotes(onProject.map((resource) => ({ resource, summary: name }))),
    ],
  };
}

const levelOf = (row: XmlRecord) => row.number('OutlineLevel') ?? row.text('OutlineNumber')?.split('.').length ?? 1;

/** The tasks in the order of their rows, without blank rows and the row that stands for the whole project. */
function taskRows(project: XmlRecord): { rows: XmlRecord[]; projectRow?: XmlRecord } {
  const isBlank = (row: XmlRecord) =>
    row.flag('IsNull') ||
    (['Name', 'Duration', 'Start'].every((field) => !row.text(field)) && row.all('PredecessorLink').length === 0);
  const all = project.all('Task').filter((row) => !isBlank(row));
  // Other programs number real tasks from 0, or put them all on level 0.
  const isFlat = all.filter((row) => row.number('OutlineLevel') === 0).length > 1;
  const projectRow = all.find(
    (row) =>
      (row.text('UID') === '0' || row.text('ID') === '0') &&
      !row.number('OutlineLevel') &&
      (row.flag('Summary') || (row.text('OutlineLevel') === '0' && !isFlat)),
  );
  const rows = all.filter((row) => row !== projectRow);
  const numbers = new Map(rows.map((row) => [row, row.number('ID')]));
  if (areDistinct([...numbers.values()])) rows.sort((a, b) => Number(numbers.get(a)) - Number(numbers.get(b)));
  return { rows, projectRow };
}

/** The id is the row's number, as users see it, unless a custom field holds one. */
function labelsOf(project: XmlRecord, rows: readonly XmlRecord[]): { id: string; name: string }[] {
  const custom = ({ Alias }: typeof ID_FIELD) => {
    const field = project.all('ExtendedAttribute').find((definition) => definition.text('Alias') === Alias);
    const fieldId = field?.text('FieldID');
    const valueIn = (row: XmlRecord) => row.all('ExtendedAttribute').find((value) => value.text('FieldID') === fieldId);
    return rows.map((row) => (fieldId && valueIn(row)?.raw('Value')) || undefined);
  };
  const ids =
    [
      custom(ID_FIELD).map((id, index) => id ?? rows[index].text('ID')),
      rows.map((row) => row.text('ID')),
      rows.map((row) => row.text('UID')),
    ].find(areDistinct) ?? rows.map((_, index) => String(index + 1));
  const unnamed = custom(UNNAMED_FIELD);
  return rows.map((row, index) => {
    const [id, name] = [ids[index] as string, row.raw('Name')];
    return { id, name: unnamed[index] === '1' && name === id ? '' : name };
  });
}

function reasonToLeaveOut(row: XmlRecord): string | undefined {
  if (row.flag('Active') === false) return 'Inactive tasks';
  return row.flag('ExternalTask') ? 'Tasks of other projects' : undefined;
}

function workingWeekOf(project: XmlRecord, start: number): WorkingWeek {
  const dayLength = 60 * (project.number('MinutesPerDay') || 480);
  if (dayLength < 0 || dayLength > DAY) project.refuse('MinutesPerDay must be from 1 to 1,440.');
  const clock = (record: XmlRecord, field: string) => parseClock(record.text(field) ?? '');
  const calendar = project.all('Calendar').find((each) => each.text('UID') === project.text('CalendarUID'));
  const workday = calendar
    ?.all('WeekDay')
    .find((day) => /^[2-6]$/.test(day.text('DayType') ?? '') && day.all('WorkingTime').length > 0);
  const shifts = workday
    ?.all('WorkingTime')
    .filter((time) => time.text('FromTime'))
    .slice(0, 5)
    .map((time) => shiftOf(clock(time, 'FromTime'), clock(time, 'ToTime')));
  return new WorkingWeek(
    start,
    dayLength,
    shifts?.length ? shifts : usualShifts(dayLength, clock(project, 'DefaultStartTime')),
  );
}

function inDays(seconds: number, format: number | undefined, week: WorkingWeek, onElapsed: () => void): number {
  if (seconds === 0 || !isElapsed(format)) return seconds / week.dayLength;
  onElapsed();
  return Math.ceil((5 * seconds) / (7 * DAY)) + 0;
}

function durationOf(row: XmlRecord, week: WorkingWeek, notes: TaskNotes): number {
  const format = row.number('DurationFormat');
  const read = (field: string) =>
    row.parsed(field, 'a duration such as PT8H0M0S', (text) =>
      parseDuration(text, isElapsed(format) ? DAY : week.dayLength),
    );
  const seconds = read('Duration') ?? read('ManualDuration');
  if (seconds !== undefined) return inDays(seconds, format, week, () => notes.add('elapsed', labelOf(row)));
  if (row.flag('Milestone')) return 0;
  return daysBetween(row.moment('Start'), row.moment('Finish'), week, notes, labelOf(row));
}

/** MS Project writes hours, minutes and seconds. Other programs also write days. */
function parseDuration(text: string, dayLength: number): number | undefined {
  const match = /^(-?)P(?:0+Y)?(?:0+M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/.exec(text);
  if (!match) return undefined;
  const [, minus, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  const total = Math.round(+days * dayLength + +hours * HOUR + +minutes * 60 + +seconds);
  return Number.isFinite(total) ? (minus ? -total : total) : undefined;
}

function staffOf(
  project: XmlRecord,
  tasks: readonly XmlRecord[],
  taskByUid: ReadonlyMap<string | undefined, number>,
  notes: TaskNotes,
  projectRow?: XmlRecord,
) {
  // Every file has a nameless resource with UID 0, which stands for "unassigned".
  const rows = project
    .all('Resource')
    .filter((row) => !row.flag('IsNull') && (row.text('Name') || !UNASSIGNED.includes(row.text('UID'))))
    .filter((row) => row.text('UID') !== UNASSIGNED[0]);
  const resources = rows.map((row): PlanResource => {
    const name = row.text('Name') ? row.raw('Name') : `Resource ${row.text('ID') ?? row.text('UID')}`;
    const type = row.number('Type');
    if (row.flag('IsCostResource') || type === COST) return { name, capacity: 0, leftOutAs: 'Cost resources' };
    if (type === MATERIAL) return { name, capacity: 0, leftOutAs: 'Material resources' };
    const units = row.all('AvailabilityPeriod').map((period) => period.number('AvailableUnits'));
    if (new Set(units).size > 1) notes.add('availability', name);
    return { name, capacity: row.number('MaxUnits') ?? units[0] ?? 1 };
  });
  const resourceByUid = indexBy(rows, 'UID');
  const assignments: Assignment[] = [];
  const onProject: string[] = [];
  for (const row of project.all('Assignment')) {
    const [task, resource] = [taskByUid.get(row.text('TaskUID')), resourceByUid.get(row.text('ResourceUID'))];
    if (resource === undefined) {
      if (task !== undefined && !UNASSIGNED.includes(row.text('ResourceUID')))
        notes.add('unknownResource', labelOf(tasks[task]));
    } else if (task !== undefined) assignments.push({ task, resource, units: row.number('Units') ?? 1 });
    else if (projectRow && row.text('TaskUID') === projectRow.text('UID')) onProject.push(resources[resource].name);
  }
  return { resources, assignments, onProject };
}
