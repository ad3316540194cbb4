import { InputError } from '../../input-error';
import { draftToData } from '../../project/draft';
import type { Project } from '../../project/model';
import { createProject } from '../../project/project';
import { listWords, plural, quote } from '../../text';
import { namedCapacities, type ReadOptions } from '../format';
import { asDecimal } from './cells';
import { type Column, describeColumn, guessMapping } from './mapping';
import { findHeader, type Sheet } from './sheet';
import { describeFault, readTasks } from './tasks';

/** The sheets that may hold the project: those with a header, or else all. */
export function candidateSheets(sheets: readonly Sheet[]): readonly Sheet[] {
  if (sheets.every(({ rows }) => rows.length === 0)) throw new InputError('The file is empty.');
  const withHeader = sheets.filter(({ rows }) => findHeader(rows).header >= 0);
  const isLikely = ({ isUnlikely }: Sheet) => !isUnlikely;
  const choices = [withHeader.filter(isLikely), withHeader, sheets.filter(isLikely)];
  return choices.find(({ length }) => length > 0) ?? sheets;
}

/** Reads a table without asking the user. Throws an InputError if the options leave it ambiguous. */
export function readTable(name: string, sheets: readonly Sheet[], options: ReadOptions = {}): Project {
  const sheet = chooseSheet(sheets, options.sheet);
  if (sheet.refusal) throw new InputError(sheet.refusal);
  const { header, columns, doubt } = guessMapping(sheet);
  if (doubt) throw new InputError(doubt);
  const settled = withCapacities(columns, options.capacities);
  const capacities = Object.fromEntries(
    Object.entries(namedCapacities(options)).map(([resource, capacity]) => [resource, asDecimal(`${capacity}`)]),
  );
  const { draft, faults, notes } = readTasks(name, sheet, { header, columns: settled, capacities });
  const open = settled.flatMap((column, index) => (column.role ? [] : describeColumn(column, index)));
  if (draft && open.length > 0) throw new InputError(`${sheet.rows[header].place}: ${askForCapacities(open)}`);
  if (!draft || faults.length > 0)
    throw new InputError(describeFault(faults[0]) + (faults[0].option ? ` Give it as in ${faults[0].option}.` : ''));
  for (const note of notes) options.onNote?.(note);
  if (Array.isArray(options.capacities) && columns.every(({ role }) => role)) {
    options.onNote?.('No column lacks a capacity, so --capacity was not used.');
  }
  return createProject(draftToData(draft));
}

function chooseSheet(sheets: readonly Sheet[], wanted: string | undefined): Sheet {
  const candidates = candidateSheets(sheets);
  const names = listWords(candidates.map(({ name }) => quote(name)));
  if (wanted !== undefined && sheets[0].name !== '') {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!sheet) throw new InputError(`There is no sheet ${quote(wanted)}. The workbook has ${names}.`);
    return sheet;
  }
  if (candidates.length > 1 && findHeader(candidates[0].rows).header >= 0) {
    throw new InputError(`The sheets ${names} each hold a task table. Choose one with --sheet.`);
  }
  return candidates[0];
}

/** Makes resources of the columns without a role, provided that `capacities` has one entry for each. */
function withCapacities(columns: readonly Column[], capacities: ReadOptions['capacities']): readonly Column[] {
  const open = columns.filter(({ role }) => !role);
  if (!Array.isArray(capacities) || capacities.length !== open.length) return columns;
  return columns.map((column) => {
    if (column.role) return column;
    const capacity = capacities[open.indexOf(column)];
    return capacity === null
      ? { ...column, role: 'ignore' }
      : { ...column, role: 'resource', capacity: asDecimal(`${capacity}`) };
  });
}

function askForCapacities(open: readonly string[]): string {
  const subject = open.length === 1 ? `column ${open[0]} holds` : `columns ${listWords(open)} hold`;
  const example = open.slice(0, 8).map(() => 4);
  return (
    `The ${subject} numbers but no capacity. Give ${plural(open.length, 'capacity', 'capacities')} with --capacity, ` +
    `as in --capacity ${example.join(',')}, with "-" for a column that is no resource.`
  );
}
