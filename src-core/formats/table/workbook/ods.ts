// OpenDocument spreadsheets, as LibreOffice saves them.
import { InputError } from '../../../input-error';
import { MAX_COLUMNS, type Sheet } from '../sheet';
import { fullAllowance, Grid } from './grid';
import type { Attribute, Parts, XmlHandler } from './parts';
import { hoursText, numberText, percentText } from './values';
import { MAX_SHEETS, TOO_MANY_SHEETS } from './xlsx-index';

export function readOds(parts: Parts): Sheet[] {
  const reader = new ContentReader();
  parts.parse('content.xml', reader);
  if (!reader.isSpreadsheet)
    throw new InputError('This is an office document, but no spreadsheet. Paste the table instead.');
  return reader.grids.map((grid) => grid.toSheet());
}

interface Cell {
  readonly column: number;
  readonly repeats: number;
  readonly height: number;
  readonly width: number;
  readonly indent: number;
  readonly isTime: boolean;
  /** Undefined for text, which stands in the cell's paragraphs. */
  readonly value?: string;
  readonly paragraphs: string[];
}

const MAX_SPACES = 250;
const POINTS: Readonly<Record<string, number>> = { pt: 1, mm: 2.835, cm: 28.35, in: 72 };
/** One press of the indent button. */
const INDENT_POINTS = 10;

const countOf = (text: string | undefined) => Math.min(Math.max(1, Number.parseInt(text ?? '', 10) || 1), 2 ** 24);

function storedValue(attribute: Attribute): string | undefined {
  const type = attribute('office:value-type');
  if (type === 'float' || type === 'currency') return numberText(Number(attribute(':value')));
  if (type === 'percentage') return percentText(Number(attribute(':value')));
  if (type === 'date') return attribute(':date-value')?.slice(0, 10);
  if (type === 'boolean') return attribute(':boolean-value');
  const time = /^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(attribute(':time-value') ?? '');
  if (!time) return undefined;
  const [days, hours, minutes, seconds] = time.slice(2).map((digits) => Number(digits ?? 0));
  return time[1] + hoursText(((24 * days + hours) * 60 + minutes) * 60 + seconds);
}

class ContentReader implements XmlHandler {
  readonly grids: Grid[] = [];
  isSpreadsheet = false;
  private readonly allowance = fullAllowance();
  private readonly indents = new Map<string | undefined, number>();
  private readonly hiddenStyles = new Set<string | undefined>();
  private styleName: string | undefined;
  private row = 1;
  private rowRepeats = 1;
  private isRowHidden = false;
  private column = 0;
  private cells: Cell[] = [];
  private cell: Cell | undefined;
  /** How many elements are open inside the cell. */
  private depth = 0;
  /** False in a comment or a drawing, which have paragraphs of their own. */
  private isInParagraph = false;

  open(name: string, attribute: Attribute): void {
    if (this.cell) this.openInCell(this.cell, name, attribute);
    else if (name === 'table-cell' || name === 'covered-table-cell') this.openCell(name === 'table-cell', attribute);
    else if (name === 'table-row') {
      this.rowRepeats = countOf(attribute(':number-rows-repeated'));
      this.isRowHidden = (attribute(':visibility') ?? 'visible') !== 'visible';
    } else if (name === 'table') {
      const grid = new Grid(attribute('table:name') ?? '', this.allowance);
      grid.isHidden = this.hiddenStyles.has(attribute(':style-name'));
      if (this.grids.push(grid) > MAX_SHEETS) throw new InputError(TOO_MANY_SHEETS);
      this.row = 1;
    } else if (name === 'spreadsheet') this.isSpreadsheet = true;
    else if (name === 'table-row-group') this.grids[this.grids.length - 1].hasGroups = true;
    else if (name === 'style') this.styleName = attribute(':name');
    else if (name === 'table-properties' && attribute(':display') === 'false') this.hiddenStyles.add(this.styleName);
    else if (name === 'paragraph-properties') {
      const [, length, unit] = /^([\d.]+)(\w+)$/.exec(attribute(':margin-left') ?? '') ?? [];
      const steps = Math.round((Number(length) * POINTS[unit]) / INDENT_POINTS) || 0;
      this.indents.set(this.styleName, Math.min(steps, MAX_SPACES));
    }
  }

  text(text: string): void {
    if (this.cell && this.isInParagraph) this.cell.paragraphs[this.cell.paragraphs.length - 1] += text;
  }

  close(name: string): void {
    if (this.depth > 0) {
      if (--this.depth === 0) this.isInParagraph = false;
    } else if (this.cell) {
      const { value, paragraphs, column } = this.cell;
      const isPastLimit = column > MAX_COLUMNS && (this.cells.at(-1)?.column ?? 0) >= MAX_COLUMNS;
      if ((value ?? paragraphs.join('').trim()) && !isPastLimit) this.cells.push(this.cell);
      this.cell = undefined;
    } else if (name === 'table-row') this.addRows(this.grids[this.grids.length - 1]);
  }

  private openCell(isShown: boolean, attribute: Attribute): void {
    this.cell = {
      column: this.column,
      repeats: countOf(attribute(':number-columns-repeated')),
      height: countOf(attribute(':number-rows-spanned')),
      width: countOf(attribute(':number-columns-spanned')),
      indent: this.indents.get(attribute(':style-name')) ?? 0,
      isTime: attribute('office:value-type') === 'time',
      value: isShown ? storedValue(attribute) : '',
      paragraphs: [],
    };
    this.column += this.cell.repeats;
  }

  private openInCell(cell: Cell, name: string, attribute: Attribute): void {
    if (this.depth++ === 0 && name === 'p') {
      this.isInParagraph = true;
      cell.paragraphs.push('');
    } else if (name === 's') this.text(' '.repeat(Math.min(countOf(attribute(':c')), MAX_SPACES)));
    else if (name === 'tab' || name === 'line-break') this.text(name === 'tab' ? '\t' : '\n');
  }

  /** Empty rows and cells, which the file repeats by the million, are only counted. */
  private addRows(grid: Grid): void {
    const end = this.row + this.rowRepeats;
    for (let row = this.row; row < end && this.cells.length > 0 && !grid.isFull; row++) {
      for (const { column, repeats, height, width, indent, isTime, value, paragraphs } of this.cells) {
        const text = value ?? ' '.repeat(indent) + paragraphs.join('\n');
        const last = Math.max(column, Math.min(column + repeats - 1, MAX_COLUMNS));
        for (let at = column; at <= last; at++) grid.add(row, at, text, isTime);
        if (height * width > 1)
          grid.merge({ top: row, left: column, bottom: row + height - 1, right: column + width - 1 });
      }
      if (this.isRowHidden) grid.hideRow(row);
      if (grid.refusal && row > this.row) break;
    }
    [this.row, this.column, this.cells] = [end, 0, []];
  }
}
