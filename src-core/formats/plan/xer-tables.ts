import { InputError } from '../../input-error';
import { faultAt } from '../lines';
import { checkCount, Fields, type RecordKind } from './fields';

const TABLES = {
  PROJECT: 'projects',
  CALENDAR: 'calendars',
  RSRC: 'resources',
  RSRCRATE: 'other entries',
  TASK: 'tasks',
  TASKPRED: 'links',
  TASKRSRC: 'assignments',
} as const satisfies Record<string, RecordKind>;

type TableName = keyof typeof TABLES;
export type XerTables = Record<TableName, Fields[]>;

/** Far more than any table has, to bound the cost of a damaged line. */
const MAX_COLUMNS = 1000;

/** A .xer file is lines of tab-separated values: %T names a table, %F its fields, %R is a row and %E the end. */
export function readXerTables(text: string): XerTables {
  const tables: XerTables = { PROJECT: [], CALENDAR: [], RSRC: [], RSRCRATE: [], TASK: [], TASKPRED: [], TASKRSRC: [] };
  let table: TableName | undefined;
  let columns: Map<string, number> | undefined;
  let [lineNumber, counted] = [1, 0];
  for (const { 0: line, 1: mark, index } of text.matchAll(/^%([TFRE])(?![^\s\0])[^\r\n]*/gm)) {
    for (; counted < index; counted++) if (text[counted] === '\n') lineNumber++;
    counted += line.length;
    if (mark === 'E') return tables;
    if (mark === 'T') {
      const name = line.slice(2).trim();
      table = Object.hasOwn(TABLES, name) ? (name as TableName) : undefined;
      columns = undefined;
    } else if (table && mark === 'F') {
      columns = new Map(line.split('\t', MAX_COLUMNS).map((field, column) => [field.trim(), column]));
    } else if (table) {
      if (!columns) throw faultAt(lineNumber, `The table ${table} has rows, but no %F line that names its fields.`);
      checkCount(TABLES[table], tables[table].push(rowOf(line, lineNumber, columns)));
    }
  }
  throw new InputError('The file is cut short: its last line, %E, is missing. Export it again.');
}

function rowOf(line: string, lineNumber: number, columns: ReadonlyMap<string, number>): Fields {
  let cells: string[] | undefined;
  const get = (field: string) => {
    cells ??= line.split('\t', MAX_COLUMNS);
    // Primavera doubles quotes, although it puts none around a value.
    return cells[columns.get(field) ?? -1]?.replaceAll('""', '"').replaceAll('\0', '');
  };
  return new Fields({ get }, () => `line ${lineNumber}`);
}
