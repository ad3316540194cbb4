import type { Amount } from '../../project/draft';
import { quote } from '../../text';
import { asDecimal, isAmbiguousNumber, isLikelyDecimal, isNone, parseNumber } from './cells';
import { unescapeCell } from './escape';
import { bodyOf } from './layout';
import { layoutNotes } from './layout-notes';
import { type Column, describeColumn, type Mapping, type Role } from './mapping';
import { cellAt, type Row, type Sheet } from './sheet';

export interface TableFault {
  readonly message: string;
  /** The `place` of the row with the fault. */
  readonly place?: string;
  readonly column?: number;
  /** The command line's option that settles it, if the fault is a question. */
  readonly option?: string;
}

/** An activity, a summary or a dummy arrow. */
export interface Task {
  readonly id: string;
  readonly name: string;
  readonly row: Row;
  /** `row`, then the rows that add links or resources to it. */
  readonly rows: readonly Row[];
}

export const labelOf = ({ id, name }: Task) => name || id;

const MAX_FAULTS = 100;

/** The roles of the columns that say how long a task takes. */
export const DURATION_ROLES = ['duration', 'optimistic', 'likely', 'pessimistic'] as const;

/** A sheet whose columns have their meaning. It collects the faults and notes of the steps that read it. */
export class TaskTable {
  readonly faults: TableFault[] = [];
  readonly notes: Set<string>;
  readonly columns: readonly Column[];
  readonly capacities: Readonly<Record<string, string>>;
  readonly header: Row | undefined;
  readonly body: readonly Row[];
  readonly capacityRow: Row | undefined;
  readonly separator: string | undefined;
  /** The mark that the table's numbers use for decimals, if they tell. */
  readonly decimalMark: string | undefined;
  /** -1 if there is no such column. */
  readonly idColumn: number;
  readonly nameColumn: number;
  private readonly byRole = new Map<Role, number[]>();

  constructor(sheet: Sheet, { header, columns, capacities = {} }: Mapping) {
    this.notes = new Set([...(sheet.notes ?? []), ...layoutNotes(sheet, { header, columns })]);
    this.columns = columns;
    this.header = sheet.rows[header];
    this.separator = sheet.separator;
    const body = bodyOf(sheet, header);
    ({ rows: this.body, capacityRow: this.capacityRow } = body);
    this.capacities = { ...Object.fromEntries(body.capacities), ...capacities };
    for (const [column, { role = 'resource' }] of columns.entries())
      this.byRole.set(role, [...this.columnsOf(role), column]);
    [this.idColumn = -1, this.nameColumn = -1] = [
      this.columnsOf('id', 'wbs').slice(0, 1),
      this.columnsOf('name'),
    ].flat();
    this.decimalMark = this.findDecimalMark();
  }

  /** In the order of `roles`. A column whose role is still open counts as a resource. */
  columnsOf(...roles: readonly Role[]): number[] {
    return roles.flatMap((role) => this.byRole.get(role) ?? []);
  }

  /** -1 if no column has one of the roles. */
  columnOf(...roles: readonly Role[]): number {
    return this.columnsOf(...roles)[0] ?? -1;
  }

  /** The column among `owners` that `column` adds to: the nearest on its left, or else the first. */
  ownerOf(column: number, owners: readonly number[]): number | undefined {
    return owners.findLast((other) => other < column) ?? owners[0];
  }

  heading(column: number): string {
    return describeColumn(this.columns[column], column);
  }

  text(row: Row, column: number): string {
    return unescapeCell(cellAt(row, column));
  }

  isEmpty(row: Row, columns: readonly number[]): boolean {
    return columns.every((column) => isNone(cellAt(row, column)));
  }

  /** Whether the table starts as the CSV that we write, whose ids stand for nothing but themselves. */
  get isOwnForm(): boolean {
    const headings = this.header?.cells.slice(0, 4).join();
    return headings === 'id,name,duration,predecessors' && cellAt(this.capacityRow, 0) === 'capacity';
  }

  get isFull(): boolean {
    return this.faults.length >= MAX_FAULTS;
  }

  note(text: string): void {
    this.notes.add(text);
  }

  /** Keeps only the first fault of each cell, which is the most specific. */
  report(row: Row | undefined, column: number | undefined, message: string): void {
    if (this.isFull) return;
    const isKnown = this.faults.some((fault) => fault.place === row?.place && fault.column === column);
    if (!isKnown) this.faults.push({ message, place: row?.place, column });
  }

  amount(row: Row | undefined, column: number, text: string, subject: () => string): Amount {
    const percent = text.endsWith('%') ? parseNumber(text.slice(0, -1)) : undefined;
    if (percent !== undefined) return Number((percent / 100).toPrecision(15));
    return parseNumber(this.settled(text)) ?? this.keepText(row, column, subject(), text);
  }

  /** Reports a text that should be a number, and returns it. */
  keepText(row: Row | undefined, column: number, subject: string, text: string): string {
    const cause = isAmbiguousNumber(text)
      ? 'which may hold decimals or thousands. Write thousands without the separator, and decimals with a fourth digit'
      : 'which is not a number';
    this.report(row, column, text === '' ? `${subject} is missing.` : `${subject} is ${quote(text)}, ${cause}.`);
    return text;
  }

  /** Settles whether "1.125" holds decimals, by the table's other numbers. */
  settled(text: string): string {
    if (!isAmbiguousNumber(text)) return text;
    const mark = /[.,]/.exec(text)?.[0];
    const isDecimal = this.decimalMark ? mark === this.decimalMark : this.separator !== ';' && isLikelyDecimal(text);
    return isDecimal ? asDecimal(text) : text;
  }

  private findDecimalMark(): string | undefined {
    const columns = this.columnsOf(...DURATION_ROLES, 'release', 'resource');
    const marks = new Set<string>();
    for (const row of this.body) {
      for (const column of columns) {
        const cell = cellAt(row, column);
        const mark = /^\d*([.,])\d+(?![\d.,])/.exec(cell)?.[1];
        if (mark && !isAmbiguousNumber(cell)) marks.add(mark);
      }
    }
    return marks.size === 1 ? [...marks][0] : undefined;
  }
}
