// MS Project's Excel and CSV exports, read as a plan.
import { InputError } from '../../../input-error';
import type { ProjectData } from '../../../project/model';
import { quote } from '../../../text';
import { namedCapacities, type ReadOptions } from '../../format';
import { listNote, type Plan, type PlanTask } from '../../plan/plan';
import { planToData, refuseSize } from '../../plan/plan-to-data';
import { type OutlineLink, parentsByLevel } from '../../plan/summaries';
import { TaskNotes } from '../../plan/task-notes';
import { HOUR, WorkingWeek } from '../../plan/working-time';
import { parsePercentLag } from '../predecessors-cell';
import { otherSheetsNote, type Row, type Sheet } from '../sheet';
import { parseDay, parseDays, parseLink, splitLinks } from './export-cells';
import { faultIn, Staffing } from './export-staffing';
import { type ExportTable, type Field, findExportTables, plainWords } from './export-tables';

const READ_FIELDS: readonly Field[] = [
  'id',
  'name',
  'taskName',
  'duration',
  'predecessors',
  'level',
  'active',
  'mode',
  'resourceNames',
  'constraintType',
  'constraintDate',
];
const NO = /^(no|nein|non|nao|false|falsch|faux|falso|0)$/;
const AS_SOON_AS_POSSIBLE =
  /^(|as soon as possible|so fruh wie moglich|des que possible|lo antes posible|o mais breve possivel|il piu presto possibile)$/;
const NO_EARLIER =
  /^(start no earlier than|anfang nicht fruher als|debut au plus tot le|no comenzar antes del|nao iniciar antes de|iniziare non prima del)$/;

/** Undefined if the sheets are to be read as a task table, which can ask the user. */
export function readExport(
  name: string,
  sheets: readonly Sheet[],
  options: ReadOptions = {},
): { data: ProjectData; notes: readonly string[] } | undefined {
  const plan = planInExport(name, sheets, options);
  return plan && planToData(plan, namedCapacities(options));
}

export function planInExport(name: string, sheets: readonly Sheet[], options: ReadOptions = {}): Plan | undefined {
  const tables = findExportTables(sheets);
  const isSteered = options.sheet || Object.keys(options.columns ?? {}).length > 0 || Array.isArray(options.capacities);
  if (!tables || isSteered) return undefined;
  const used = [tables.tasks, tables.resources, tables.assignments].flatMap((table) => table?.sheet ?? []);
  for (const { refusal } of used) if (refusal) throw new InputError(refusal);

  const reader = new TaskReader(tables.tasks);
  const { tasks, rows } = reader;
  const { resources, assignments, unlisted } = new Staffing(tables, rows, tasks);
  const lacksCapacities = unlisted.length > 0 && assignments.some(({ units }) => units !== 1);
  if (lacksCapacities && used.length === 1 && !tasks.some(({ leftOutAs }) => leftOutAs)) return undefined;
  const links = reader.readLinks();
  const capacities = namedCapacities(options);
  const notes = [
    'Times are in working days. An export holds no calendar, so a day has 8 hours, a week 5 days and a month 20.',
    ...reader.notes.sentences(),
    ...listNote('These columns are left out', tables.tasks.headingsBesides(READ_FIELDS)),
    ...listNote(
      'The export holds no maximum units for these resources, so each has one',
      unlisted.filter((name) => !Object.hasOwn(capacities, name)),
    ),
    ...otherSheetsNote(sheets.filter((sheet) => !used.includes(sheet))),
  ];
  return { name, tasks, links, resources, assignments, notes };
}

class TaskReader {
  readonly notes = new TaskNotes();
  readonly rows: readonly Row[];
  readonly tasks: readonly PlanTask[];
  private readonly table: ExportTable;
  private readonly week: WorkingWeek | undefined;

  constructor(table: ExportTable) {
    this.table = table;
    // An empty row of the plan is exported with its id.
    this.rows = table.rows.filter((row) => table.cell(row, 'name', 'taskName') || table.cell(row, 'duration'));
    const starts = this.rows.flatMap((row) => parseDay(table.cell(row, 'start')) ?? []);
    this.week = starts.length > 0 ? new WorkingWeek(Math.min(...starts), 8 * HOUR) : undefined;
    const parents = parentsByLevel(this.rows.map((row) => this.levelOf(row)));
    const summaries = new Set(parents);
    this.tasks = this.rows.map((row, index) => ({ ...this.taskIn(row, summaries.has(index)), parent: parents[index] }));
  }

  readLinks(): OutlineLink[] {
    const { table, tasks } = this;
    const places = new Map(tasks.map(({ id }, task) => [id, task]));
    let arcs = 0;
    return this.rows.flatMap((row, to) => {
      const label = quote(tasks[to].name || tasks[to].id);
      if (places.get(tasks[to].id) !== to) throw faultIn(table, row, `The id ${quote(tasks[to].id)} stands twice.`);
      const items = splitLinks(table.cell(row, 'predecessors'));
      arcs += items.length;
      refuseSize({ arcs });
      return items.map((item) => {
        const link = parseLink(item);
        const from = link && places.get(link.id);
        if (!link || from === undefined) {
          const cause = item.endsWith('...')
            ? 'MS Project has cut the list short. Save the plan as XML instead'
            : 'there is no such task';
          throw faultIn(table, row, `${label} has the predecessor ${quote(item)}, but ${cause}.`);
        }
        const lag = parsePercentLag(link.lag, tasks[from].duration) ?? this.daysIn(row, link.lag, `A lag of ${label}`);
        return { from, to, type: link.type, lag };
      });
    });
  }

  private levelOf(row: Row): number {
    const level = this.table.cell(row, 'level');
    if (/^\d+$/.test(level)) return Number(level);
    if (this.table.has('level'))
      throw faultIn(this.table, row, `The outline level is ${quote(level)}, which is not a number.`);
    return this.table.indent(row, 'name', 'taskName');
  }

  private taskIn(row: Row, isSummary: boolean): PlanTask {
    const { table, notes } = this;
    const [id, name, text] = [table.cell(row, 'id'), table.cell(row, 'name', 'taskName'), table.cell(row, 'duration')];
    if (NO.test(plainWords(table.cell(row, 'active')))) return { id, name, duration: 0, leftOutAs: 'Inactive tasks' };
    if (!isSummary && /manu/i.test(table.cell(row, 'mode'))) notes.add('manual', name || id);
    if (!isSummary && !text) notes.add('noDuration', name || id);
    const duration = text ? this.daysIn(row, text, `The duration of ${quote(name || id)}`) : 0;
    return { id, name, duration, release: this.releaseIn(row, name || id) };
  }

  private releaseIn(row: Row, label: string): number | undefined {
    const type = plainWords(this.table.cell(row, 'constraintType'));
    if (!NO_EARLIER.test(type)) {
      if (!AS_SOON_AS_POSSIBLE.test(type)) this.notes.add('constraint', label);
      return undefined;
    }
    const day = parseDay(this.table.cell(row, 'constraintDate'));
    if (day !== undefined && this.week) return Math.max(0, this.week.daysUntil(day));
    this.notes.add('unclearDate', label);
    return undefined;
  }

  private daysIn(row: Row, text: string, subject: string): number {
    const time = parseDays(text);
    if (!time) throw faultIn(this.table, row, `${subject} is ${quote(text)}, which is not a time such as "3 days".`);
    if (time.isElapsed) this.notes.add('elapsed', this.table.cell(row, 'name', 'taskName'));
    return time.days;
  }
}
