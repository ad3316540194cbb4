import { InputError } from '../../../input-error';
import { quote } from '../../../text';
import type { Assignment, PlanResource, PlanTask } from '../../plan/plan';
import type { Row } from '../sheet';
import { parseDays, parseUnits, splitResources } from './export-cells';
import { type ExportTable, type ExportTables, plainWords } from './export-tables';

export const faultIn = (table: ExportTable, row: Row, cause: string) =>
  new InputError(`${table.placeOf(row)}: ${cause}`);

const LEFT_OUT_TYPES = [
  [/^materi/, 'Material resources'],
  [/^(cost|kosten|cout|custo)/, 'Cost resources'],
] as const;

/** Who works on what. `tasks` has one entry for each of `taskRows`. */
export class Staffing {
  readonly resources: PlanResource[] = [];
  readonly assignments: Assignment[] = [];
  /** The resources whose maximum units the export does not hold. */
  readonly unlisted: string[] = [];
  private readonly places = new Map<string, number>();
  private readonly tasks: readonly PlanTask[];

  constructor(tables: ExportTables, taskRows: readonly Row[], tasks: readonly PlanTask[]) {
    this.tasks = tasks;
    if (tables.resources) this.readResources(tables.resources);
    // The task's own cell leaves no doubt which task is meant.
    if (taskRows.some((row) => tables.tasks.cell(row, 'resourceNames'))) this.readNames(tables.tasks, taskRows);
    else if (tables.assignments) this.readAssignments(tables.assignments);
  }

  private readResources(table: ExportTable): void {
    for (const row of table.rows) {
      const name = table.cell(row, 'name', 'resourceName');
      if (!name) continue;
      const type = plainWords(table.cell(row, 'type'));
      const maxUnits = table.cell(row, 'maxUnits');
      const leftOutAs =
        LEFT_OUT_TYPES.find(([words]) => words.test(type))?.[1] ??
        (maxUnits ? undefined : 'Resources without maximum units');
      const capacity = leftOutAs ? 0 : parseUnits(maxUnits);
      if (capacity === undefined)
        throw faultIn(table, row, `The maximum units of ${quote(name)} are ${quote(maxUnits)}, which is not a number.`);
      if (this.places.has(name)) throw faultIn(table, row, `Two resources are named ${quote(name)}. Rename one.`);
      this.places.set(name, this.resources.push({ name, capacity, leftOutAs }) - 1);
    }
  }

  private readNames(table: ExportTable, rows: readonly Row[]): void {
    const hasSemicolons = rows.some((row) =>
      (table.cell(row, 'resourceNames') + table.cell(row, 'predecessors')).includes(';'),
    );
    for (const [task, row] of rows.entries()) {
      const cell = table.cell(row, 'resourceNames');
      const separator = hasSemicolons || this.places.has(cell.split('[', 1)[0]) ? ';' : ',';
      const items = splitResources(cell, cell.includes('],') ? ',' : separator);
      for (const { name, units } of items) this.assign(table, row, task, name, units);
    }
  }

  private readAssignments(table: ExportTable): void {
    const byId = table.has('taskId');
    const parents = new Set(this.tasks.map(({ parent }) => parent));
    const tasksByKey = groupBy([...this.tasks.keys()], (task) => this.tasks[task][byId ? 'id' : 'name']);
    const keyOf = (row: Row) => table.cell(row, 'taskId', 'taskName');
    const assigned = table.rows.filter((row) => table.cell(row, 'resourceName'));
    for (const rows of groupBy(assigned, (row) => `${keyOf(row)}\n${table.cell(row, 'resourceName')}`).values()) {
      const named = tasksByKey.get(keyOf(rows[0])) ?? [];
      const leaves = named.length > 1 ? named.filter((task) => !parents.has(task)) : named;
      const isOnEach = rows.length === leaves.length && new Set(rows.map((row) => table.cell(row, 'units'))).size === 1;
      for (const [index, row] of rows.entries()) {
        const [task, other] = isOnEach
          ? [leaves[index]]
          : leaves.filter((task) => leaves.length === 1 || this.fitsWork(table, row, task));
        if (named.length === 0) throw faultIn(table, row, `There is no task ${quote(keyOf(row))}.`);
        if (task === undefined || other !== undefined) {
          const advice = 'Export the field Resource Names with the tasks, or save the plan as MS Project XML.';
          throw faultIn(table, row, `Several tasks are named ${quote(keyOf(row))}. ${advice}`);
        }
        this.assign(table, row, task, table.cell(row, 'resourceName'), table.cell(row, 'units'));
      }
    }
  }

  /** Work is duration times units, which may tell tasks of one name apart. */
  private fitsWork(table: ExportTable, row: Row, task: number): boolean {
    const work = parseDays(table.cell(row, 'work'))?.days ?? Number.NaN;
    return Math.abs(work - this.tasks[task].duration * (parseUnits(table.cell(row, 'units')) ?? 1)) < 0.01;
  }

  private assign(table: ExportTable, row: Row, task: number, name: string, text: string): void {
    const units = text ? parseUnits(text) : 1;
    let resource = this.places.get(name);
    if (resource === undefined) {
      // A quantity such as "5 bags" or "$200" is no number of workers.
      const leftOutAs = units === undefined ? 'Material and cost resources' : undefined;
      resource = this.resources.push({ name, capacity: 1, leftOutAs }) - 1;
      this.places.set(name, resource);
      if (!leftOutAs) this.unlisted.push(name);
    }
    if (this.resources[resource].leftOutAs) return;
    if (units === undefined)
      throw faultIn(table, row, `The units of ${quote(name)} are ${quote(text)}, which is not a number.`);
    this.assignments.push({ task, resource, units });
  }
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
