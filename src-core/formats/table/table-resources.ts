import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { maxOf } from '../../numbers';
import type { Amount, DraftResource } from '../../project/draft';
import { exactly } from '../../project/ticks';
import { listWords, quote } from '../../text';
import { summaryAssignmentNotes } from '../plan/summaries';
import { type Assignment, isSameResource, MAX_ITEM_LENGTH, parseAssignments, parseUnits } from './assignments';
import { isNone } from './cells';
import { cellAt, columnLetter, type Row } from './sheet';
import { labelOf, type Task, type TaskTable } from './task-table';

/** A resource that cells name, and that has no column of its own. */
export interface NamedResource {
  readonly name: string;
  /** As typed or assumed. Empty if the user must give it. */
  readonly capacity: string;
  /** The most that one activity needs. */
  readonly peak: number;
}

export interface TableResources {
  /** Those with a column, then the named ones. */
  readonly resources: readonly DraftResource[];
  readonly named: readonly NamedResource[];
  /** One list for each task. */
  readonly demands: readonly Amount[][];
}

interface PlacedAssignment extends Assignment {
  readonly row: Row;
  readonly column: number;
}

export function readResources(table: TaskTable, tasks: readonly Task[], summaries: readonly Task[]): TableResources {
  const columns = table.columnsOf('resource');
  const resources: DraftResource[] = columns.map((column) => {
    const { name, capacity } = table.columns[column];
    return {
      name: cellAt(table.header, column) ? name : `Resource ${columnLetter(column)}`,
      capacity: table.amount(undefined, column, capacity.trim(), () => `The capacity of ${table.heading(column)}`),
    };
  });
  const demands = tasks.map(({ id, row }) =>
    columns.map((column) => {
      const cell = cellAt(row, column);
      const subject = () => `The demand of ${quote(id)} for ${table.heading(column)}`;
      return isNone(cell) ? 0 : table.amount(row, column, cell, subject);
    }),
  );
  const onSummaries = summaries.flatMap((task) =>
    [
      ...resources.filter(
        (_, k) => !/^0?$/.test(cellAt(task.row, columns[k])) && !table.isEmpty(task.row, [columns[k]]),
      ),
      ...assignmentsOf(table, task),
    ].map(({ name }) => ({ resource: name, summary: labelOf(task) })),
  );
  for (const note of summaryAssignmentNotes(onSummaries)) table.note(note);
  if (table.columnOf('resourceNames') < 0) return { resources, named: [], demands };

  const all = tasks.map((task) => assignmentsOf(table, task));
  const materials = new Set(all.flat().flatMap(({ name, isMaterial }) => (isMaterial ? name : [])));
  if (materials.size > 0) table.note(`Materials and costs are left out: ${listWords([...materials].map(quote))}.`);
  const assignments = all.map((some) => some.filter(({ name }) => !materials.has(name)));
  checkNames(table, assignments.flat());
  const { names, indexOf } = listResources(table, resources, assignments.flat());
  for (const [index, { id, row: first }] of tasks.entries()) {
    const own = demands[index];
    while (own.length < names.length) own.push(0);
    for (const { name, units, row, column } of assignments[index]) {
      const k = indexOf.get(name) as number;
      if (cellAt(first, columns[k]) === '') own[k] = exactly(Number(own[k]) + (units ?? 1));
      else if (units === undefined ? own[k] === 0 : units !== own[k])
        table.report(
          row,
          column,
          `${quote(id)} needs ${units ?? 1} of ${quote(name)} here, but ${own[k]} in its column.`,
        );
    }
  }

  const hasQuantities = assignments.some((some) => some.some(({ units }) => units !== undefined));
  const named = withCapacities(table, names.slice(columns.length), hasQuantities).map((resource, k) => ({
    ...resource,
    peak: maxOf(demands, (own) => Number(own[columns.length + k]), 0),
  }));
  const column = table.columnOf('resourceNames');
  for (const { name, capacity } of named) {
    const subject = () => `The capacity of ${quote(name)}`;
    resources.push({ name, capacity: capacity && table.amount(undefined, column, capacity, subject) });
  }
  return { resources, named, demands };
}

function assignmentsOf(table: TaskTable, { id, rows }: Task): PlacedAssignment[] {
  const nameColumns = table.columnsOf('resourceNames');
  const unitColumns = table.columnsOf('units');
  return nameColumns.flatMap((column, place) => {
    const unitColumn =
      unitColumns.length === nameColumns.length
        ? unitColumns[place]
        : (unitColumns.find((other) => table.ownerOf(other, nameColumns) === column) ?? -1);
    // With a row for each link, the resources are repeated.
    const distinct = new Map(rows.map((row) => [`${cellAt(row, column)}\n${cellAt(row, unitColumn)}`, row]));
    return [...distinct.values()].flatMap((row) => {
      const [cell, quantity] = [table.text(row, column), cellAt(row, unitColumn)];
      const isHuge = cell.length > LIMITS.resources * MAX_ITEM_LENGTH;
      if (isHuge) table.report(row, column, `The resources of ${quote(id)} are too long to be a list of names.`);
      const listed = isHuge || isNone(cell) || cell === '0' ? [] : parseAssignments(cell);
      const units = isNone(quantity)
        ? []
        : quantity.split(listed.length > 1 ? /[;,]/ : ';').map((text) => parseUnits(table.settled(text.trim())));
      const refuse = (cause: string) =>
        table.report(row, unitColumn, `${quote(id)} has the quantity ${quote(quantity)}, ${cause}.`);
      if (units.includes(undefined)) refuse('which is not a number');
      else if (listed.length === 0 && units.some(Boolean)) refuse('but no resource');
      else if (units.length > 1 && units.length !== listed.length) refuse('but not as many resources');
      return listed.map((item, k) => ({ ...item, units: item.units ?? units[units.length > 1 ? k : 0], row, column }));
    });
  });
}

/** Numbers may name all resources, but among other names a number is a quantity that has lost its name. */
function checkNames(table: TaskTable, assignments: readonly PlacedAssignment[]): void {
  const numbers = assignments.filter(({ name }) => /^[\d.,]+ ?%?$/.test(name));
  for (const { name, row, column } of numbers.length < assignments.length ? numbers : [])
    table.report(row, column, `${quote(name)} stands among the resources without a name.`);
  const numbered = assignments.find(({ name, units }) => units === undefined && /\p{L} \d+$/u.test(name));
  if (numbered)
    table.note(
      `A number after a name, as in ${quote(numbered.name)}, is read as part of the name. A quantity follows a colon.`,
    );
}

/** The names of all resources, and the index of the resource that each spelling stands for. */
function listResources(table: TaskTable, inColumns: readonly DraftResource[], assignments: readonly Assignment[]) {
  const names = inColumns.map(({ name }) => name);
  const indexOf = new Map<string, number>();
  const merged: string[] = [];
  for (const { name } of assignments) {
    if (indexOf.has(name)) continue;
    const known = names.findIndex((other) => isSameResource(other, name));
    indexOf.set(name, known < 0 ? names.push(name) - 1 : known);
    if (names.length > LIMITS.resources) {
      const column = table.heading(table.columnOf('resourceNames'));
      throw new InputError(`The column ${column} names more than ${LIMITS.resources} resources, the limit.`);
    }
    if (known < 0) continue;
    merged.push(`${quote(names[known])} and ${quote(name)}`);
    if (names[known] === name) merged.pop();
    else if (known >= inColumns.length && name.length < names[known].length) names[known] = name;
  }
  if (merged.length > 0) table.note(`Spellings of one resource: ${merged.slice(0, 8).join('; ')}.`);
  return { names, indexOf };
}

/** Takes each capacity from the user, or else from the capacity row. It is 1 if the table states no quantity. */
function withCapacities(table: TaskTable, names: readonly string[], hasQuantities: boolean) {
  const inRow = table
    .columnsOf('resourceNames')
    .flatMap((column) => parseAssignments(cellAt(table.capacityRow, column)));
  const given = [
    ...Object.entries(table.capacities),
    ...inRow.flatMap(({ name, units }) => (units === undefined ? [] : [[name, String(units)]])),
  ];
  const stated = names.map((name) => given.find(([other]) => isSameResource(other, name))?.[1].trim());
  const assumed = hasQuantities ? [] : names.filter((_, k) => stated[k] === undefined);
  if (assumed.length > 0)
    table.note(
      `The table names resources but no quantities, so each has a capacity of 1: ${listWords(assumed.map(quote))}.`,
    );
  if (hasQuantities) table.note('A resource that is named without a quantity has a demand of 1, and 100% is 1.');
  return names.map((name, k) => ({ name, capacity: stated[k] ?? (hasQuantities ? '' : '1') }));
}
