import { sumOf } from '../../numbers';
import { type Amount, type Draft, draftToData } from '../../project/draft';
import { findFaults } from '../../project/validate';
import { listWords, plural, quote } from '../../text';
import { isAmbiguousNumber, isNone, parseDuration, parseNumber } from './cells';
import { isTotalLabel, meaningOf, unitInHeading } from './columns';
import { unescapeCell } from './escape';
import { LinkReader, ONLY_PLAIN_LINKS } from './links';
import { bodyOf, describeColumn, findMappingFault, type Mapping, type Role } from './mapping';
import { cellAt, columnLetter, type Row, type Sheet } from './sheet';

export interface TableFault {
  readonly message: string;
  /** The `place` of the row with the fault. */
  readonly place?: string;
  readonly column?: number;
}

export interface TableReading {
  /** Keeps invalid cells as typed. Absent if the columns do not describe activities. */
  readonly draft?: Draft;
  readonly faults: readonly TableFault[];
  /** What was left out. */
  readonly notes: readonly string[];
}

const MAX_FAULTS = 100;

export const describeFault = ({ place, message }: TableFault) => (place ? `${place}: ${message}` : message);

/** The project in `sheet`. A column whose role is still open counts as a resource. */
export function readTasks(projectName: string, sheet: Sheet, mapping: Mapping): TableReading {
  const refusal = sheet.refusal ?? findMappingFault(mapping.columns);
  if (refusal) return { faults: [{ message: refusal }], notes: [] };
  return new TaskReader(sheet, mapping).read(projectName);
}

class TaskReader {
  private readonly faults: TableFault[] = [];
  private readonly notes: string[] = [];
  private readonly mapping: Mapping;
  private readonly header: Row | undefined;
  private readonly rows: readonly Row[];
  private readonly idColumn: number;
  private readonly nameColumn: number;
  private readonly durationColumn: number;

  constructor(sheet: Sheet, mapping: Mapping) {
    this.mapping = mapping;
    this.header = sheet.rows[mapping.header];
    [this.idColumn, this.nameColumn = -1] = [...this.columnsOf('id'), ...this.columnsOf('name')];
    [this.durationColumn] = this.columnsOf('duration');
    this.rows = this.withoutTotals(bodyOf(sheet, mapping.header).rows);
  }

  read(name: string): TableReading {
    this.checkUnreadCells();
    const resourceColumns = this.columnsOf('resource');
    const resources = resourceColumns.map((column) => this.resourceIn(column));
    const named = this.rows.map((row) => ({ id: this.idOf(row), name: unescapeCell(cellAt(row, this.nameColumn)) }));
    const durations = this.readDurations();
    const predecessors = this.readLinks(named);
    const activities = this.rows.map((row, index) => ({
      ...named[index],
      duration: durations[index],
      demands: resourceColumns.map((column) => this.demandIn(row, column)),
      predecessors: predecessors[index],
    }));
    const draft = { name, resources, activities };
    this.validate(draft, resourceColumns);
    return { draft, faults: this.faults, notes: this.notes };
  }

  private columnsOf(wanted: Role): number[] {
    return this.mapping.columns.flatMap(({ role = 'resource' }, column) => (role === wanted ? column : []));
  }

  private idOf(row: Row): string {
    return unescapeCell(cellAt(row, this.idColumn));
  }

  private heading(column: number): string {
    return describeColumn(this.mapping.columns[column], column);
  }

  /** Keeps only the first fault of each cell, which is the most specific. */
  private report(row: Row | undefined, column: number | undefined, message: string): void {
    if (this.faults.length >= MAX_FAULTS) return;
    const isKnown = this.faults.some((fault) => fault.place === row?.place && fault.column === column);
    if (!isKnown) this.faults.push({ message, place: row?.place, column });
  }

  private withoutTotals(rows: readonly Row[]): Row[] {
    const linkColumns = [...this.columnsOf('predecessors'), ...this.columnsOf('successors')];
    const isTotal = (row: Row) =>
      isTotalLabel(row.cells.find((cell) => !isNone(cell))?.replace(/^'.*/s, '') ?? '') &&
      linkColumns.every((column) => isNone(cellAt(row, column)));
    const durationOf = (row: Row) => parseDuration(cellAt(row, this.durationColumn))?.value;
    const tasks = new Set(rows.filter((row) => !isTotal(row)));
    const sum = sumOf(tasks, (row) => durationOf(row) ?? 0);
    return rows.filter((row) => {
      if (tasks.has(row)) return true;
      if ((durationOf(row) ?? sum) === sum) {
        this.notes.push(`The totals in ${row.place} were left out.`);
        return false;
      }
      const advice = 'Delete the row, or rename it if it is an activity.';
      this.report(row, this.idColumn, `This looks like a total, but the durations add up to ${sum}. ${advice}`);
      return true;
    });
  }

  /** Reports the cells that are not read, so that no data is dropped silently. */
  private checkUnreadCells(): void {
    const { columns } = this.mapping;
    for (const row of this.rows) {
      const extra = row.cells.findIndex((cell, column) => column >= columns.length && cell !== '');
      if (extra < 0) continue;
      const advice = 'Put a list of predecessors in quotes, or give the column a heading.';
      this.report(row, extra, `${quote(row.cells[extra])} stands beyond the last column. ${advice}`);
    }
    const ignored = this.columnsOf('ignore').filter((column) => this.rows.some((row) => cellAt(row, column) !== ''));
    for (const column of ignored) {
      const meaning = meaningOf(columns[column].name);
      for (const [index, row] of this.rows.entries()) {
        const cell = cellAt(row, column);
        if (meaning === 'lag' && !isNone(cell) && !/^(FS|EA|FD|FC)$/i.test(cell) && parseDuration(cell)?.value !== 0) {
          const link = `${quote(this.idOf(row))} has the lag or link type ${quote(cell)}.`;
          this.report(row, column, `${link} ${ONLY_PLAIN_LINKS}`);
        } else if (meaning === 'outline' && Number(cellAt(this.rows[index + 1], column)) > Number(cell || Number.NaN)) {
          const advice = 'Delete it, and give its links to those tasks.';
          this.report(row, column, `${quote(this.idOf(row))} is a summary of the tasks below it. ${advice}`);
        }
      }
    }
    if (ignored.length > 0) {
      const headings = listWords(ignored.map((column) => this.heading(column)));
      this.notes.push(`Left out ${plural(ignored.length, 'column')}: ${headings}.`);
    }
  }

  private resourceIn(column: number) {
    const { name, capacity } = this.mapping.columns[column];
    const subject = `The capacity of ${this.heading(column)}`;
    return {
      name: cellAt(this.header, column) ? name : `Resource ${columnLetter(column)}`,
      capacity: parseNumber(capacity) ?? this.keepText(undefined, column, subject, capacity.trim()),
    };
  }

  private demandIn(row: Row, column: number): Amount {
    const cell = cellAt(row, column);
    if (isNone(cell)) return 0;
    return (
      parseNumber(cell) ??
      this.keepText(row, column, `The demand of ${quote(this.idOf(row))} for ${this.heading(column)}`, cell)
    );
  }

  private keepText(row: Row | undefined, column: number, subject: string, text: string): string {
    const cause = isAmbiguousNumber(text)
      ? 'which may hold decimals or thousands. Write it without the separator'
      : 'which is not a number';
    this.report(row, column, text === '' ? `${subject} is missing.` : `${subject} is ${quote(text)}, ${cause}.`);
    return text;
  }

  private readDurations(): Amount[] {
    const column = this.durationColumn;
    let tableUnit = unitInHeading(this.mapping.columns[column].name);
    return this.rows.map((row) => {
      const cell = cellAt(row, column);
      const subject = `The duration of ${quote(this.idOf(row))}`;
      const duration = parseDuration(cell);
      if (!duration) return this.keepText(row, column, subject, cell);
      // A duration of 0 is the same in every unit.
      if (duration.value === 0 || !duration.unit) return duration.value;
      tableUnit ??= duration.unit;
      if (duration.unit === tableUnit) return duration.value;
      this.report(
        row,
        column,
        `${subject} is ${quote(cell)}, but the table counts in ${tableUnit}. Use one time unit.`,
      );
      return cell;
    });
  }

  /** The predecessors of each row. */
  private readLinks(named: readonly { id: string; name: string }[]): string[][] {
    const links = new LinkReader(named);
    const rowOfId = new Map(named.map(({ id }, index) => [id, index]));
    const predecessors = named.map(() => new Set<string>());
    for (const role of ['predecessors', 'successors'] as const) {
      for (const column of this.columnsOf(role)) {
        for (const [index, row] of this.rows.entries()) {
          const { id } = named[index];
          const cell = unescapeCell(cellAt(row, column));
          const others = links.read(cell);
          for (const other of others) {
            if (role === 'predecessors') predecessors[index].add(other);
            else predecessors[rowOfId.get(other) ?? -1]?.add(id);
          }
          const unknown = others.find((other) => !rowOfId.has(other));
          if (unknown === undefined) continue;
          const cause = links.explain(cell, unknown) ?? `${quote(unknown)}, but there is no such activity.`;
          this.report(row, column, `${quote(id)} has the ${role.slice(0, -1)} ${cause}`);
        }
      }
    }
    return predecessors.map((ids) => [...ids]);
  }

  private validate(draft: Draft, resourceColumns: readonly number[]): void {
    const [linkColumn] = [...this.columnsOf('predecessors'), ...this.columnsOf('successors')];
    const columnOf = new Map(Object.entries({ id: this.idColumn, duration: this.durationColumn }));
    for (const fault of findFaults(draftToData(draft), (activity) => this.rows[activity].place)) {
      if (this.faults.length >= MAX_FAULTS) return;
      const { field, activity = -1, resource = -1, cycle, message } = fault;
      // Unknown predecessors are reported already, each in its own column.
      if (field === 'predecessors' && !cycle) continue;
      this.report(
        this.rows[activity],
        cycle ? linkColumn : (resourceColumns[resource] ?? columnOf.get(field)),
        message,
      );
    }
  }
}
