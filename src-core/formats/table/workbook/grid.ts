import { LIMITS } from '../../../limits';
import { listWords } from '../../../text';
import {
  columnLetter,
  findHeader,
  MAX_COLUMNS,
  MAX_ROWS,
  ROWS_ABOVE_HEADER,
  rowOf,
  type Sheet,
  TOO_MANY_COLUMNS,
  TOO_MANY_ROWS,
} from '../sheet';
import { applyMerges, type GridRow, type Merge } from './merges';

/**
 * How much text the sheets of one workbook may still hold. A few bytes can repeat a long text or place a cell far to
 * the right, so the size of the file is no bound. Each cell, filled or not, costs as much as `CELL_COST` characters.
 */
export interface Allowance {
  characters: number;
}

export const fullAllowance = (): Allowance => ({ characters: 2 * LIMITS.fileBytes });
const CELL_COST = 8;
const TOO_MUCH_TEXT = 'The workbook holds more cells than the limit allows. Save this sheet alone.';

/** Collects the filled cells of one sheet. Rows count from 1, columns from 0. */
export class Grid {
  /** Why the sheet is not read to its end. Another sheet may hold the project, so this waits until it is chosen. */
  refusal?: string;
  isHidden = false;
  /** Whether rows are grouped to be folded away. */
  hasGroups = false;
  private isWide = false;
  private readonly rows = new Map<number, string[]>();
  private readonly merges: Merge[] = [];
  private readonly hiddenRows = new Set<number>();
  private readonly lastTimeRows = new Map<number, number>();
  private readonly name: string;
  private readonly allowance: Allowance;

  constructor(name: string, allowance: Allowance) {
    this.name = name;
    this.allowance = allowance;
  }

  /** Whether more cells would change nothing. A refused sheet needs only the rows that may hold its header. */
  get isFull(): boolean {
    return this.refusal !== undefined && (this.rows.size > ROWS_ABOVE_HEADER || this.allowance.characters < 0);
  }

  add(row: number, column: number, text: string, isTime = false): void {
    if (this.isFull || !/\S/.test(text)) return;
    if (column >= MAX_COLUMNS) {
      this.isWide = true;
      this.refusal ??= `cell ${columnLetter(column)}${row}: ${TOO_MANY_COLUMNS}`;
      return;
    }
    const cells = this.rows.get(row) ?? [];
    if (cells.length === 0) this.rows.set(row, cells);
    this.spend(text.length + CELL_COST * Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = text;
    if (isTime) this.lastTimeRows.set(column, row);
    if (this.rows.size > MAX_ROWS) this.refusal ??= TOO_MANY_ROWS;
  }

  /** Call it after the row's cells. */
  hideRow(row: number): void {
    if (this.rows.has(row)) this.hiddenRows.add(row);
  }

  /** Call it after the merge's first cell. */
  merge(merge: Merge): void {
    const text = this.rows.get(merge.top)?.[merge.left];
    if (!text || this.isFull) return;
    this.spend(
      (text.length + CELL_COST * (merge.left + 1)) * Math.min(Math.abs(merge.bottom - merge.top) + 1, MAX_ROWS),
    );
    this.merges.push(merge);
  }

  toSheet(): Sheet {
    const { name, refusal } = this;
    const isUnlikely = this.isHidden || this.isWide;
    const filled = [...this.rows].map(([number, cells]) => ({ number, cells })).sort((a, b) => a.number - b.number);
    const toRows = (rows: readonly GridRow[]) =>
      rows.flatMap(({ number, cells }) => rowOf(`row ${number}`, cells) ?? []);
    if (refusal) return { name, rows: toRows(filled.slice(0, ROWS_ABOVE_HEADER)), refusal, isUnlikely };
    const { header } = findHeader(filled.slice(0, ROWS_ABOVE_HEADER).map(({ cells }) => ({ place: '', cells })));
    const merged = applyMerges(filled, header, this.merges);
    const notes = [...merged.notes, ...this.notes(filled[header]?.number ?? 0)];
    return { name, rows: toRows(merged.rows), notes, isUnlikely };
  }

  private spend(characters: number): void {
    this.allowance.characters -= characters;
    if (this.allowance.characters < 0) this.refusal ??= TOO_MUCH_TEXT;
  }

  private notes(headerRow: number): string[] {
    const times = [...this.lastTimeRows].flatMap(([column, row]) => (row > headerRow ? columnLetter(column) : []));
    const hidden = [...this.hiddenRows].filter((row) => row > headerRow).map(String);
    const notes: string[] = [];
    if (times.length > 0) {
      const columns = `${times.length > 1 ? 'columns' : 'column'} ${listWords(times)}`;
      notes.push(`Cells that show a time, such as 1:30, are read in hours (${columns}).`);
    }
    if (hidden.length > 0) notes.push(`Hidden rows are read like the others: ${listWords(hidden)}.`);
    if (this.hasGroups) {
      notes.push(
        'The grouping of rows is left out. A summary is told by indentation, WBS numbers or an outline level.',
      );
    }
    return notes;
  }
}
