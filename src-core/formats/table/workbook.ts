import { strFromU8, unzipSync, zipSync } from 'fflate';
import readWorkbookFile from 'read-excel-file/universal';
import { InputError, isInputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { denominatorOf } from '../../project/ticks';
import { quote } from '../../text';
import { MAX_ROWS, rowOf, type Sheet, TOO_MANY_ROWS } from './sheet';

/** Several times what the largest project takes. Parsing much more would exhaust a browser tab. */
const MAX_CELL_BYTES = 60 * 2 ** 20;
const MAX_GRID_CELLS = 20_000_000;
const LAST_ROW = 2 ** 20;

/** The sheets of an xlsx file that hold anything. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    // Zip the checked parts again, so that the library reads nothing whose size was not checked.
    const checked = zipSync(unpackCells(bytes), { level: 0 });
    const sheets = await readWorkbookFile(checked.slice().buffer);
    return sheets.map(({ sheet, data }) => sheetOf(sheet, data)).filter(({ rows, refusal }) => refusal ?? rows.length);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');
  }
}

function unpackCells(bytes: Uint8Array): Record<string, Uint8Array> {
  const holdsCells = (name: string) => /^xl\/(?!drawings|charts|pivot|calcChain).*\.(xml|rels)$/.test(name);
  const names = new Set<string>();
  let [total, cellBytes] = [0, 0];
  // fflate never unpacks more than an entry declares, so the declared sizes bound the memory.
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      names.add(name);
      total += Math.max(size, originalSize);
      if (holdsCells(name)) cellBytes += Math.max(size, originalSize);
      return false;
    },
  });
  if (!names.has('xl/workbook.xml')) {
    throw new InputError(
      'This is a zip archive or an office file, but no xlsx workbook. Save the table as xlsx or CSV.',
    );
  }
  checkUnpacked('The workbook unpacks', total, LIMITS.archiveBytes);
  checkUnpacked('The cells of the workbook unpack', cellBytes, MAX_CELL_BYTES);
  const parts = unzipSync(bytes, { filter: ({ name }) => holdsCells(name) });
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (xml.includes('sheetData')) parts[name] = new TextEncoder().encode(checkedCells(xml));
  }
  return parts;
}

function checkUnpacked(subject: string, byteCount: number, limit: number): void {
  if (byteCount > limit) throw new InputError(`${subject} to more than ${limit / 2 ** 20} MB, the limit.`);
}

/** Refuses cell addresses far out, because the library allocates a full grid up to the farthest one. */
function checkGrid(xml: string): void {
  let [row, height, width] = [0, 0, 0];
  for (const [, tag, attributes] of xml.matchAll(/<(?:\w+:)?(c|row)(\s[^<>]*)/g)) {
    for (const [, address] of attributes.matchAll(/\Wr\s*=\s*["']([^"']*)/g)) {
      const [, letters, digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
      if (!(Number(digits) <= LAST_ROW))
        throw new InputError(`The workbook is damaged: no sheet has a place ${quote(address)}.`);
      if (tag === 'row') row = Number(digits);
      if (tag === 'row' || attributes.endsWith('/')) continue;
      height = Math.max(height, row, Number(digits));
      width = Math.max(
        width,
        [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
      );
      if (height * width > MAX_GRID_CELLS)
        throw new InputError(`cell ${address}: This lies far outside any task table. Clear it.`);
    }
  }
}

/** Turns failed and uncalculated formulas into text, because the library would read them as empty cells. */
function checkedCells(xml: string): string {
  checkGrid(xml);
  return xml
    .replace(/(<c\s[^<>]*)\bt="e"/g, '$1t="str"')
    .replace(
      /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c r="$1" t="str"><v>#UNCALCULATED</v></c>',
    );
}

function sheetOf(name: string, data: readonly (readonly unknown[])[]): Sheet {
  const rows = data.flatMap((values, index) => rowOf(`row ${index + 1}`, values.map(textOf)) ?? []);
  // Another sheet may hold the project, so this refusal waits until the sheet is chosen.
  return rows.length > MAX_ROWS ? { name, rows: rows.slice(0, 100), refusal: TOO_MANY_ROWS } : { name, rows };
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  if (typeof value !== 'number') return String(value ?? '');
  // Spreadsheets show 15 digits, and keep the rounding errors of formulas beyond them. A third needs all its digits.
  const shown = Number(value.toPrecision(15));
  return String(denominatorOf(shown) === Infinity ? value : shown);
}
