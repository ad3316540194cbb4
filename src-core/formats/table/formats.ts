import { InputError } from '../../input-error';
import { createProject } from '../../project/project';
import type { Format, ReadOptions, Source } from '../format';
import { detectSeparator, readDelimited } from './delimited';
import { readTable } from './read-table';
import type { Sheet } from './sheet';

/** The plan in the sheets, if MS Project has exported them. */
export async function readExportedPlan(name: string, sheets: readonly Sheet[], options?: ReadOptions) {
  return (await import('./ms-project/read-export')).readExport(name, sheets, options);
}

function tableFormat(format: Omit<Format, 'read'>, readSheets: (source: Source) => Promise<Sheet[]>): Format {
  return {
    ...format,
    readSheets,
    async read(source, options) {
      const sheets = await readSheets(source);
      const plan = await readExportedPlan(source.name, sheets, options);
      if (!plan) return readTable(source.name, sheets, options);
      for (const note of plan.notes) options?.onNote?.(note);
      return createProject(plan.data);
    },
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
        'This is an old .xls or .mpp file, or a workbook with a password. Save a workbook as xlsx or CSV without a password, and a plan as MS Project XML.',
      );
    }
    if (!isZip(source.bytes)) return [readDelimited(source.text)];
    const { readWorkbook } = await import('./workbook/read-workbook');
    return readWorkbook(source.bytes);
  },
);
