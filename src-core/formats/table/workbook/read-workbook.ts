import { InputError, isInputError } from '../../../input-error';
import { otherSheetsNote, type Sheet } from '../sheet';
import { readOds } from './ods';
import { Parts } from './parts';
import { readXlsx } from './xlsx';

/** The sheets of an xlsx or ods file that hold anything. Each has a note that names the others. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const sheets = readSheets(bytes).filter(({ rows, refusal }) => refusal ?? rows.length);
  return sheets.map((sheet) => ({
    ...sheet,
    notes: [...(sheet.notes ?? []), ...otherSheetsNote(sheets.filter((other) => other !== sheet))],
  }));
}

function readSheets(bytes: Uint8Array): Sheet[] {
  try {
    const parts = new Parts(bytes);
    if (parts.has('xl/workbook.xml')) return readXlsx(parts);
    if (parts.has('content.xml')) return readOds(parts);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');
  }
  throw new InputError('This is a zip archive or an office file, but no xlsx workbook. Save the table as xlsx or CSV.');
}
