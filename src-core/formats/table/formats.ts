import { InputError } from '../../input-error';
import type { Format, Source } from '../format';
import { detectSeparator, readDelimited } from './delimited';
import { readTable } from './read-table';
import type { Sheet } from './sheet';

function tableFormat(format: Omit<Format, 'read'>, readSheets: (source: Source) => Promise<Sheet[]>): Format {
  return {
    ...format,
    readSheets,
    read: async (source, options) => readTable(source.name, await readSheets(source), options),
  };
}

export const delimitedTable = tableFormat(
  { title: 'task table', endings: ['.csv', '.tsv'], recognises: ({ text }) => detectSeparator(text).hasHeader },
  async ({ text }) => [readDelimited(text)],
);

const isZip = (bytes: Uint8Array) => [0x50, 0x4b, 3, 4].every((byte, place) => bytes[place] === byte);
/** The container of .xls and .mpp files, and of workbooks with a password. */
const isCompoundFile = (bytes: Uint8Array) => [0xd0, 0xcf, 0x11, 0xe0].every((byte, place) => bytes[place] === byte);

export const workbook = tableFormat(
  {
    title: 'Excel workbook',
    endings: ['.xlsx', '.xlsm', '.ods'],
    recognises: ({ bytes }) => isZip(bytes) || isCompoundFile(bytes),
  },
  async (source) => {
    if (isCompoundFile(source.bytes)) {
      throw new InputError(
        'This is an .xls or .mpp file, or a workbook with a password. Save it as plain xlsx or CSV.',
      );
    }
    if (!isZip(source.bytes)) return [readDelimited(source.text)];
    const { readWorkbook } = await import('./workbook/read-workbook');
    return readWorkbook(source.bytes);
  },
);
