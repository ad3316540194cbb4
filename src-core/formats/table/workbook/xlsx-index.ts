// The parts of an xlsx file that its sheets refer to.
import { InputError } from '../../../input-error';
import { formatNumber } from '../../../text';
import { MAX_XML_BYTES, type Parts, TOO_MUCH_XML, type XmlHandler } from './parts';
import { builtInFormat, type NumberFormat, parseFormat } from './values';

export const MAX_SHEETS = 1000;
export const TOO_MANY_SHEETS = `The workbook has more than ${formatNumber(MAX_SHEETS)} sheets, the limit.`;

export interface SheetPart {
  readonly name: string;
  /** Undefined for a sheet without cells, such as a chart. */
  readonly path?: string;
  readonly isHidden: boolean;
}

export interface CellStyle {
  readonly format: NumberFormat;
  indent: number;
}

export interface WorkbookIndex {
  readonly sheets: readonly SheetPart[];
  readonly styles: readonly CellStyle[];
  readonly strings?: SharedStrings;
  readonly isFrom1904: boolean;
}

export const isTrue = (value: string | undefined) => value === '1' || value === 'true';

export function readIndex(parts: Parts): WorkbookIndex {
  const targets = new Map<string | undefined, { type: string; path: string }>();
  parts.parse('xl/_rels/workbook.xml.rels', {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`.replace(/^xl\/\.\.\/|(?<=\/)\.\//, '');
      targets.set(attribute('Id'), { type: attribute('Type')?.split('/').at(-1) ?? '', path });
    },
  });
  const sheets: SheetPart[] = [];
  let isFrom1904 = false;
  parts.parse('xl/workbook.xml', {
    open(name, attribute) {
      if (name === 'workbookPr') isFrom1904 ||= isTrue(attribute('date1904'));
      if (name !== 'sheet') return;
      const target = targets.get(attribute(':id'));
      const path = target?.type === 'worksheet' ? target.path : undefined;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      if (sheets.push({ name: attribute('name') ?? '', path, isHidden }) > MAX_SHEETS)
        throw new InputError(TOO_MANY_SHEETS);
    },
  });
  const [styles, strings] = ['styles', 'sharedStrings'].map(
    (wanted) => [...targets.values()].find(({ type, path }) => type === wanted && parts.has(path))?.path,
  );
  return {
    sheets,
    styles: styles ? readStyles(parts, styles) : [],
    strings: strings ? new SharedStrings(parts, strings) : undefined,
    isFrom1904,
  };
}

/** Excel's own limits. */
const MAX_STYLES = 65_536;
const MAX_INDENT = 250;

function readStyles(parts: Parts, path: string): CellStyle[] {
  const formats = new Map<number, NumberFormat>();
  const styles: CellStyle[] = [];
  let list = '';
  parts.parse(path, {
    open(name, attribute) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (list === 'numFmts' && name === 'numFmt') {
        formats.set(Number(attribute('numFmtId')), parseFormat(attribute('formatCode') ?? ''));
      } else if (list === 'cellXfs' && name === 'xf') {
        const id = Number(attribute('numFmtId'));
        styles.push({ format: formats.get(id) ?? builtInFormat(id), indent: 0 });
      } else if (list === 'cellXfs' && name === 'alignment' && attribute('horizontal') !== 'right') {
        styles[styles.length - 1].indent = Math.min(Number(attribute('indent')) || 0, MAX_INDENT);
      }
      if (styles.length + formats.size > 2 * MAX_STYLES) throw new Error('Too many styles');
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return styles;
}

/** Collects the text of a string, which may come in runs. A phonetic guide (`rPh`) is not part of it. */
export class RichText implements XmlHandler {
  private content = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = (name === 't' || name === 'v') && !this.isInGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  text(text: string): void {
    if (this.isInText) this.content += text;
  }

  /** The text since the last call. Excel writes a control character as `_x000D_`. */
  take(): string {
    const { content } = this;
    this.content = '';
    if (!content.includes('_x') && !content.includes('\r')) return content;
    return content
      .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .replace(/\r+\n?/g, '\n');
  }
}

const MAX_STRINGS = 2_000_000;

/** The texts that cells refer to by number. They are parsed only as far as a cell needs them. */
class SharedStrings {
  private readonly texts: string[] = [];
  private readonly steps: Generator<undefined, undefined>;
  readonly path: string;

  constructor(parts: Parts, path: string) {
    if (parts.sizeOf(path) > MAX_XML_BYTES) throw new InputError(TOO_MUCH_XML);
    this.path = path;
    const rich = new RichText();
    this.steps = parts.steps(path, {
      open: (name) => rich.open(name),
      text: (text) => rich.text(text),
      close: (name) => (name === 'si' ? this.texts.push(rich.take()) : rich.close(name)),
    });
  }

  at(index: number): string {
    if (index >= MAX_STRINGS) {
      throw new InputError(`The workbook has more than ${formatNumber(MAX_STRINGS)} different texts, the limit.`);
    }
    while (index >= this.texts.length && !this.steps.next().done);
    if (this.texts[index] === undefined) throw new Error('No such text');
    return this.texts[index];
  }
}
