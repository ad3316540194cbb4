import { sumOf } from '../../numbers';
import { type Amount, type Draft, type DraftLink, draftToData } from '../../project/draft';
import { findFaults } from '../../project/validate';
import { listWords, plural, quote } from '../../text';
import { asDecimal, isAmbiguousNumber, isLikelyDecimal, isNone, parseDuration, parseNumber } from './cells';
import { isTotalLabel, meaningOf, unitInHeading } from './columns';
import { unescapeCell } from './escape';
import { bodyOf, describeColumn, findMappingFault, type Mapping, type Role } from './mapping';
import { parsePercentLag, predecessorsFrom } from './predecessors-cell';
import { cellAt, columnLetter, type Row, type Sheet } from './sheet';
import { readTableLinks } from './table-links';
import { chooseUnit } from './time-units';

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

/** A cell, or a part of one, that states a time. */
interface Time {
  readonly row: Row;
  readonly column: number;
  readonly text: string;
  /** Absent if the text is no number. */
  readonly value?: number;
  readonly unit?: string;
}

const MAX_FAULTS = 100;

export const describeFault = ({ place, message }: TableFault) => (place ? `${place}: ${message}` : message);

/** The project in `sheet`. A column whose role is still open counts as a resource. */
export function readTasks(projectName: string, sheet: Sheet, mapping: Mapping): TableReading {
  const refusal = sheet.refusal ?? findMappingFault(mapping.columns);
  if (refusal) return { faults: [{ message: refusal }], notes: [] };
  const reading = new TaskReader(sheet, mapping).read(projectName);
  return { ...reading, notes: [...(sheet.notes ?? []), ...reading.notes] };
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
  private readonly separator: string | undefined;
  private readonly decimalMark: string | undefined;

  constructor(sheet: Sheet, mapping: Mapping) {
    this.mapping = mapping;
    this.header = sheet.rows[mapping.header];
    [this.idColumn, this.nameColumn = -1] = [...this.columnsOf('id'), ...this.columnsOf('name')];
    [this.durationColumn] = this.columnsOf('duration');
    this.rows = this.withoutTotals(bodyOf(sheet, mapping.header).rows);
    this.separator = sheet.separator;
    this.decimalMark = this.findDecimalMark();
  }

  read(name: string): TableReading {
    this.checkUnreadCells();
    const resourceColumns = this.columnsOf('resource');
    const resources = resourceColumns.map((column) => this.resourceIn(column));
    const named = this.rows.map((row) => ({ id: this.idOf(row), name: unescapeCell(cellAt(row, this.nameColumn)) }));
    const times = this.readTimes(named);
    const activities = this.rows.map((row, index) => ({
      ...named[index],
      ...times[index],
      demands: resourceColumns.map((column) => this.demandIn(row, column)),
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
    const sum = Number(sumOf(tasks, (row) => durationOf(row) ?? 0).toPrecision(12));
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
        if (meaning === 'outline' && Number(cellAt(this.rows[index + 1], column)) > Number(cell || Number.NaN)) {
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
      capacity: parseNumber(this.settled(capacity)) ?? this.keepText(undefined, column, subject, capacity.trim()),
    };
  }

  private demandIn(row: Row, column: number): Amount {
    const cell = cellAt(row, column);
    if (isNone(cell)) return 0;
    return (
      parseNumber(this.settled(cell)) ??
      this.keepText(row, column, `The demand of ${quote(this.idOf(row))} for ${this.heading(column)}`, cell)
    );
  }

  private keepText(row: Row | undefined, column: number, subject: string, text: string): string {
    const cause = isAmbiguousNumber(text)
      ? 'which may hold decimals or thousands. Write thousands without the separator, and decimals with a fourth digit'
      : 'which is not a number';
    this.report(row, column, text === '' ? `${subject} is missing.` : `${subject} is ${quote(text)}, ${cause}.`);
    return text;
  }

  /** Settles whether "1.125" holds decimals, by the table's other numbers. */
  private settled(text: string): string {
    if (!isAmbiguousNumber(text)) return text;
    const mark = /[.,]/.exec(text)?.[0];
    const isDecimal = this.decimalMark ? mark === this.decimalMark : this.separator !== ';' && isLikelyDecimal(text);
    return isDecimal ? asDecimal(text) : text;
  }

  private findDecimalMark(): string | undefined {
    const columns = (['duration', 'release', 'resource'] as const).flatMap((role) => this.columnsOf(role));
    const marks = new Set<string>();
    for (const row of this.rows) {
      for (const column of columns) {
        const cell = cellAt(row, column);
        const mark = /^\d*([.,])\d+(?![\d.,])/.exec(cell)?.[1];
        if (mark && !isAmbiguousNumber(cell)) marks.add(mark);
      }
    }
    return marks.size === 1 ? [...marks][0] : undefined;
  }

  private timeIn(row: Row, column: number, text: string, unitOfColumn?: string): Time {
    const time = parseDuration(this.settled(text));
    return { row, column, text, value: time?.value, unit: time?.unit ?? unitOfColumn };
  }

  /** The duration, links and release time of each row, all in one unit. */
  private readTimes(named: readonly { id: string; name: string }[]) {
    const { rows, mapping, durationColumn } = this;
    const [releaseColumn = -1] = this.columnsOf('release');
    const unitOf = (column: number) => unitInHeading(mapping.columns[column]?.name ?? '');
    const [durationUnit, releaseUnit] = [unitOf(durationColumn), unitOf(releaseColumn)];
    let firstNote: string | undefined;
    const links = readTableLinks({
      rows,
      named,
      columns: mapping.columns,
      decimalComma: this.decimalMark ? this.decimalMark === ',' : this.separator === ',' ? false : undefined,
      report: (row, column, message) => this.report(row, column, message),
      note: (text) => {
        firstNote ??= text;
      },
    });
    const durations = rows.map((row) => this.timeIn(row, durationColumn, cellAt(row, durationColumn)));
    const releases = rows.map((row) => {
      const cell = cellAt(row, releaseColumn);
      return isNone(cell) ? undefined : this.timeIn(row, releaseColumn, cell, releaseUnit);
    });
    const lags = links.map(({ row, column, lag, unit }) =>
      lag === undefined ? undefined : this.timeIn(row, column, lag, unit),
    );
    // A time of 0 is the same in every unit.
    const unitsOf = (times: readonly (Time | undefined)[]) =>
      times.filter((time) => time?.value).map((time) => time?.unit);
    const tableUnit = chooseUnit(unitsOf(durations), unitsOf([...releases, ...lags]), durationUnit);
    this.notes.push(...[firstNote, tableUnit.note].flatMap((note) => note ?? []));

    const amountOf = ({ row, column, text, value, unit }: Time, subject: string): Amount => {
      if (value === undefined) return this.keepText(row, column, subject, text);
      const converted = tableUnit.convert(value, unit);
      if (converted !== undefined) return converted;
      this.report(
        row,
        column,
        `${subject} is ${quote(text)}, but the table counts in ${tableUnit.name}. Use one time unit.`,
      );
      return text;
    };
    const ids = named.map(({ id }) => id);
    const durationAmounts = durations.map((time, index) => amountOf(time, `The duration of ${quote(ids[index])}`));
    const durationOf = new Map(ids.map((id, index) => [id, durationAmounts[index]]));
    const linksInto = rows.map((): DraftLink[] => []);
    for (const [index, { predecessor, successor, type = 'FS' }] of links.entries()) {
      const time = lags[index];
      const lag = time
        ? (parsePercentLag(time.text, durationOf.get(predecessor)) ??
          amountOf(time, `The lag of the link from ${quote(predecessor)} to ${quote(ids[successor])}`))
        : 0;
      linksInto[successor].push({ predecessor, type, lag });
    }
    return releases.map((time, index) => {
      const release = time && amountOf(time, `The release time of ${quote(ids[index])}`);
      return {
        duration: durationAmounts[index],
        ...predecessorsFrom(linksInto[index]),
        ...(release ? { release } : {}),
      };
    });
  }

  private validate(draft: Draft, resourceColumns: readonly number[]): void {
    const [linkColumn] = [...this.columnsOf('predecessors'), ...this.columnsOf('successors')];
    const columnOf = new Map(
      Object.entries({
        id: this.idColumn,
        duration: this.durationColumn,
        release: this.columnsOf('release')[0],
        predecessors: linkColumn,
      }),
    );
    for (const fault of findFaults(draftToData(draft), (activity) => this.rows[activity].place)) {
      if (this.faults.length >= MAX_FAULTS) return;
      const { field, activity = -1, resource = -1, cycle, message } = fault;
      // Unknown predecessors and lags that are no numbers are reported already, each in its own column.
      if (field === 'predecessors' && !cycle && /(no such activity|not a number)\.$/.test(message)) continue;
      this.report(this.rows[activity], resourceColumns[resource] ?? columnOf.get(field), message);
    }
  }
}
