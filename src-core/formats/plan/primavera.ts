import { InputError } from '../../input-error';
import { minOf } from '../../numbers';
import { LINK_TYPES } from '../../project/model';
import { listWords, quote } from '../../text';
import type { ReadOptions } from '../format';
import { decodeXer } from './encodings';
import { type Fields, indexBy } from './fields';
import { type Assignment, areDistinct, listNote, type Plan, type PlanResource, type PlanTask } from './plan';
import type { OutlineLink } from './summaries';
import { daysBetween, TaskNotes } from './task-notes';
import { HOUR, lengthOf, type Moment, parseClock, type Shift, shiftOf, timeNotes, WorkingWeek } from './working-time';
import { readXerTables, type XerTables } from './xer-tables';

/** These take their length from other activities, and delay none. */
const LEFT_OUT_TYPES = new Map([
  ['TT_LOE', 'Level-of-effort activities'],
  ['TT_WBS', 'WBS summary activities'],
]);

const START_ON_OR_AFTER = 'CS_MSOA';

const labelOf = (task: Fields) => task.text('task_name') ?? task.text('task_code') ?? '';
const nameOf = (project: Fields) => project.text('proj_short_name') ?? project.raw('proj_id');

export function readPrimavera(bytes: Uint8Array, fileName: string, { sheet }: ReadOptions = {}): Plan {
  const decoded = decodeXer(bytes);
  const tables = readXerTables(decoded.text);
  const { projects, rows, notes: projectNotes } = chooseProjects(tables, sheet);
  const projectById = new Map(projects.map((project) => [project.text('proj_id'), project]));
  const stated = projects.flatMap((project) => project.moment('plan_start_date') ?? []);
  const starts = stated.length > 0 ? stated : rows.flatMap((row) => row.moment('target_start_date') ?? []);
  const start = starts.length > 0 ? minOf(starts, (moment) => moment) : undefined;
  const week = workingWeekOf(tables, projects.at(0), start ?? 0);
  const inDays = (hours: number) => Math.round(hours * HOUR) / week.dayLength;
  const notes = new TaskNotes();
  const codes = rows.map((row) => row.text('task_code'));
  const projectOf = (row: Fields) => projectById.get(row.text('proj_id'));
  const ids =
    [codes, rows.map((row, index) => `${nameOf(projectOf(row) ?? row)}.${codes[index] ?? index + 1}`)].find(
      areDistinct,
    ) ?? rows.map((_, index) => String(index + 1));

  const tasks = rows.map((row, index): PlanTask => {
    const task = { id: ids[index] as string, name: row.text('task_name') ?? '' };
    const leftOutAs = LEFT_OUT_TYPES.get(row.text('task_type') ?? '');
    if (leftOutAs) return { ...task, duration: 0, leftOutAs };
    const dates = [projectOf(row)?.moment('plan_start_date')];
    for (const suffix of ['', '2']) {
      const constraint = row.text(`cstr_type${suffix}`);
      if (constraint === START_ON_OR_AFTER) {
        dates.push(row.moment(`cstr_date${suffix}`));
        if (start === undefined) notes.add('noStart', labelOf(row));
      } else if (constraint) notes.add('constraint', labelOf(row));
    }
    if (/Active|Complete/.test(row.raw('status_code'))) notes.add('progress', labelOf(row));
    const isMilestone = /Mile$/.test(row.raw('task_type'));
    const hours = isMilestone ? 0 : (row.number('target_drtn_hr_cnt') ?? row.number('remain_drtn_hr_cnt'));
    const releases = dates.map((date) => (date === undefined || start === undefined ? 0 : week.daysUntil(date)));
    return {
      ...task,
      duration:
        hours === undefined
          ? daysBetween(row.moment('target_start_date'), row.moment('target_end_date'), week, notes, labelOf(row))
          : inDays(hours),
      release: Math.max(...releases),
    };
  });

  const taskById = indexBy(rows, 'task_id');
  const links = tables.TASKPRED.flatMap((row): OutlineLink[] => {
    const [from, to] = [taskById.get(row.text('pred_task_id')), taskById.get(row.text('task_id'))];
    if (from !== undefined && to !== undefined) {
      // A second link between two activities may have a digit after its code.
      const type = row.parsed('pred_type', 'PR_FS, PR_SS, PR_FF or PR_SF', (code) =>
        LINK_TYPES.find((type) => code.replace(/^PR_|\d$/g, '') === type),
      );
      return [{ from, to, type: type ?? 'FS', lag: inDays(row.number('lag_hr_cnt') ?? 0) }];
    }
    const inside = from ?? to;
    if (inside !== undefined) notes.add('outsideLink', labelOf(rows[inside]));
    return [];
  });

  const resourceById = indexBy(tables.RSRC, 'rsrc_id');
  const assignments = tables.TASKRSRC.flatMap((row): Assignment[] => {
    const [task, resource] = [taskById.get(row.text('task_id')), resourceById.get(row.text('rsrc_id'))];
    if (task === undefined) return [];
    if (resource === undefined) {
      notes.add(row.text('rsrc_id') ? 'unknownResource' : 'role', labelOf(rows[task]));
      return [];
    }
    const [work, hours] = [row.number('target_qty'), rows[task].number('target_drtn_hr_cnt')];
    return [
      { task, resource, units: row.number('target_qty_per_hr') ?? (work !== undefined && hours ? work / hours : 1) },
    ];
  });

  const resources = resourcesOf(tables, week.start, notes);
  return {
    name: projects.length === 1 ? nameOf(projects[0]) : fileName,
    tasks,
    links,
    resources,
    assignments,
    notes: [...decoded.notes, ...projectNotes, ...timeNotes(start, week.dayLength), ...notes.sentences()],
  };
}

/** Projects that were exported together share their resources, so they are scheduled together unless one is named. */
function chooseProjects({ PROJECT, TASK }: XerTables, wanted?: string) {
  const withTasks = new Set(TASK.map((row) => row.text('proj_id')));
  const all = PROJECT.filter((project) => withTasks.has(project.text('proj_id')));
  if (all.length === 0) return { projects: PROJECT.slice(0, 1), rows: TASK, notes: [] };
  const exported = all.filter((project) => project.text('export_flag') !== 'N' && !project.text('orig_proj_id'));
  let projects = exported.length > 0 ? exported : all;
  if (wanted !== undefined) {
    projects = all.filter((project) => nameOf(project).toLowerCase() === wanted.toLowerCase());
    const known = listWords(all.map((project) => quote(nameOf(project))));
    if (projects.length === 0) throw new InputError(`There is no project ${quote(wanted)}. The file has ${known}.`);
  }
  const chosen = new Set(projects.map((project) => project.text('proj_id')));
  const others = all.filter((project) => !chosen.has(project.text('proj_id')));
  const rows = TASK.filter((row) => chosen.has(row.text('proj_id')));
  const listed = new Set(PROJECT.map((project) => project.text('proj_id')));
  const strays = TASK.filter((row) => !listed.has(row.text('proj_id')));
  const together = `The projects ${listWords(projects.map((project) => quote(nameOf(project))))} are read as one, each from its own start date. On the command line, --sheet NAME reads one alone.`;
  const notes = [
    ...(projects.length > 1 ? [together] : []),
    ...listNote('Baselines and other projects in the file are left out', others.map(nameOf)),
    ...listNote('Activities of no project in the file are left out', strays.map(labelOf)),
  ];
  return { projects, rows, notes };
}

function workingWeekOf({ CALENDAR }: XerTables, project: Fields | undefined, start: Moment): WorkingWeek {
  const calendar =
    CALENDAR.find((row) => row.text('clndr_id') === project?.text('clndr_id')) ??
    CALENDAR.find((row) => row.text('default_flag') === 'Y') ??
    CALENDAR.at(0);
  const shifts = shiftsIn(calendar?.raw('clndr_data') ?? '');
  const hours = calendar?.number('day_hr_cnt') || lengthOf(shifts) / HOUR || 8;
  if (hours < 0.01 || hours > 24) calendar?.refuse('The hours of a day must be above 0, and 24 at most.');
  return new WorkingWeek(start, Math.round(hours * HOUR), shifts.length > 0 ? shifts : undefined);
}

/** The shifts of the first weekday that has any. A day opens with `(0||2()`, and a shift is `s|08:00|f|12:00`. */
function shiftsIn(calendarData: string): Shift[] {
  const days = calendarData
    .slice(0, 10_000)
    .split('Exceptions')[0]
    .split(/\(0\|\|(?=[1-7]\(\))/);
  const workday = days.find((day) => /^[2-6]/.test(day) && day.includes('s|')) ?? '';
  return [...workday.matchAll(/\(([sf])\|([\d:]+)\|[sf]\|([\d:]+)\)/g)].map(([, first, a, b]) =>
    first === 's' ? shiftOf(parseClock(a), parseClock(b)) : shiftOf(parseClock(b), parseClock(a)),
  );
}

/** Maximum units stand with a resource's rates, each from a date on. The one in force at the start counts. */
function resourcesOf({ RSRC, RSRCRATE }: XerTables, start: Moment, notes: TaskNotes): PlanResource[] {
  const limits = new Map<string | undefined, { since: Moment; units: number }[]>();
  for (const rate of RSRCRATE) {
    const units = rate.number('max_qty_per_hr');
    if (units === undefined) continue;
    const [id, limit] = [rate.text('rsrc_id'), { since: rate.moment('start_date') ?? 0, units }];
    if (!limits.get(id)?.push(limit)) limits.set(id, [limit]);
  }
  return RSRC.map((row) => {
    const name = row.text('rsrc_name') ?? row.text('rsrc_short_name') ?? `Resource ${row.raw('rsrc_id')}`;
    if (row.text('rsrc_type') === 'RT_Mat') return { name, capacity: 0, leftOutAs: 'Material resources' };
    const own = (limits.get(row.text('rsrc_id')) ?? []).sort((a, b) => a.since - b.since);
    if (own.some(({ units }) => units !== own[0].units)) notes.add('availability', name);
    const inForce = own.findLast(({ since }) => since <= start) ?? own.at(0);
    return { name, capacity: inForce?.units ?? row.number('def_qty_per_hr') ?? 1 };
  });
}
