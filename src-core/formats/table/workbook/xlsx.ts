import { InputError } from '../../../input-error';
import { quote } from '../../../text';
import type { Sheet } from '../sheet';
import { fullAllowance, Grid } from './grid';
import { type Attribute, type Parts, TOO_MUCH_XML, type XmlHandler } from './parts';
import { formattedText, isTime, type NumberFormat } from './values';
import { isTrue, RichText, readIndex, type WorkbookIndex } from './xlsx-index';

const LAST_ROW = 2 ** 20;
const PLAIN: NumberFormat = { kind: 'number' };

/** Every sheet in the workbook's order. A chart is a sheet without rows. */
export function readXlsx(parts: Parts): Sheet[] {
  const index = readIndex(parts);
  const allowance = fullAllowance();
  const sheets = index.sheets.map(({ name, path, isHidden }) => {
    const grid = new Grid(name, allowance);
    grid.isHidden = isHidden;
    return { grid, path, size: path ? parts.sizeOf(path) : 0 };
  });
  // Smallest first, so that a huge sheet cannot use up what the task table needs.
  for (const { grid, path, size } of sheets.toSorted((a, b) => a.size - b.size)) {
    if (!path) continue;
    const isTooLarge = size > parts.bytesLeft;
    if (isTooLarge) grid.refusal = TOO_MUCH_XML;
    for (const _ of parts.steps(path, new CellReader(grid, index))) if (isTooLarge || grid.isFull) break;
  }
  if (index.strings && sheets.some(({ grid }) => !grid.refusal)) parts.check(index.strings.path);
  return sheets.map(({ grid }) => grid.toSheet());
}

function parseAddress(address: string): { row: number; column: number } {
  const [, letters = '', digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
  const row = Number(digits);
  if (!(row <= LAST_ROW)) throw new InputError(`The workbook is damaged: no sheet has a place ${quote(address)}.`);
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64;
  return { row, column: column - 1 };
}

class CellReader implements XmlHandler {
  private readonly content = new RichText();
  private readonly grid: Grid;
  private readonly index: WorkbookIndex;
  private row = 0;
  private column = -1;
  private isRowHidden = false;
  private type: string | undefined;
  private style = 0;
  private hasFormula = false;
  private hasValue = false;

  constructor(grid: Grid, index: WorkbookIndex) {
    this.grid = grid;
    this.index = index;
  }

  open(name: string, attribute: Attribute): void {
    if (name === 'c') {
      // A cell or row without an address follows the one before it.
      const address = attribute('r');
      if (address) ({ row: this.row, column: this.column } = parseAddress(address));
      else this.column++;
      this.type = attribute('t');
      this.style = Number(attribute('s') ?? 0);
      this.hasFormula = this.hasValue = false;
    } else if (name === 'row') {
      const address = attribute('r');
      this.row = address ? parseAddress(address).row : this.row + 1;
      if (this.row > LAST_ROW) throw new InputError('The workbook is damaged: it has more rows than a sheet holds.');
      this.column = -1;
      this.isRowHidden = isTrue(attribute('hidden'));
      this.grid.hasGroups ||= Number(attribute('outlineLevel')) > 0;
    } else if (name === 'mergeCell') {
      const [first, last = first] = (attribute('ref') ?? '').split(':').map(parseAddress);
      this.grid.merge({ top: first.row, left: first.column, bottom: last.row, right: last.column });
    } else {
      this.hasFormula ||= name === 'f';
      this.hasValue ||= name === 'v' || name === 'is';
      this.content.open(name);
    }
  }

  text(text: string): void {
    this.content.text(text);
  }

  close(name: string): void {
    if (name === 'c') this.addCell(this.content.take());
    else if (name !== 'row') this.content.close(name);
    else if (this.isRowHidden) this.grid.hideRow(this.row);
  }

  private addCell(stored: string): void {
    const { grid, row, column, type = 'n' } = this;
    if (column < 0) throw new Error('No column');
    if (stored === '') {
      // A program that writes formulas may leave them to be calculated when the workbook is next opened.
      const isEmptyResult = this.hasValue && (type === 'str' || type === 'inlineStr');
      if (this.hasFormula && !isEmptyResult) grid.add(row, column, '#UNCALCULATED');
      return;
    }
    if (grid.isFull) return;
    const { format = PLAIN, indent = 0 } = this.index.styles[this.style] ?? {};
    if (type === 'n' && Number.isFinite(Number(stored))) {
      const value = Number(stored);
      grid.add(row, column, formattedText(value, format, this.index.isFrom1904), isTime(value, format));
    } else {
      grid.add(row, column, ' '.repeat(indent) + this.textOf(stored));
    }
  }

  private textOf(stored: string): string {
    if (this.type === 'b') return String(isTrue(stored));
    if (this.type === 'd') return stored.replace(/(?<=\d)T.*/, '');
    if (this.type !== 's') return stored;
    if (!this.index.strings) throw new Error('No shared strings');
    return this.index.strings.at(Number(stored));
  }
}
