import { InputError } from '../../input-error';
import { draftToData } from '../../project/draft';
import type { Project } from '../../project/model';
import { projectOfChecked } from '../../project/project';
import { listWords, plural, quote } from '../../text';
import { namedCapacities, type ReadOptions } from '../format';
import { nameKey } from './answers';
import { isSameResource } from './assignments';
import { asDecimal } from './cells';
import { type Column, describeColumn, findMappingFault, guessMapping } from './mapping';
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
  const { header, columns, doubts } = guessMapping(sheet, undefined, options);
  if (doubts.length > 0) throw new InputError(`${doubts[0].message} Settle it with ${doubts[0].option}.`);
  const mappingFault = findMappingFault(columns);
  if (mappingFault) throw new InputError(`${mappingFault} ${explainColumnOption(columns)}`);
  const open = [...columns.entries()].filter(([, { role, capacity }]) => !role || (role === 'resource' && !capacity));
  if (open.length > 0) throw new InputError(`${sheet.rows[Math.max(header, 0)].place}: ${askForCapacities(open)}`);

  const named = Object.entries(namedCapacities(options));
  const capacities = Object.fromEntries(named.map(([resource, capacity]) => [resource, asDecimal(`${capacity}`)]));
  const { draft, faults, notes } = readTasks(name, sheet, { header, columns, capacities });
  if (!draft || faults.length > 0)
    throw new InputError(describeFault(faults[0]) + (faults[0].option ? ` Give it as in ${faults[0].option}.` : ''));
  for (const note of notes) options.onNote?.(note);
  const isUsed = (given: string) =>
    draft.resources.some(
      (resource) => nameKey(resource.name) === nameKey(given) || isSameResource(resource.name, given),
    );
  const unused = named.flatMap(([resource]) => (isUsed(resource) ? [] : quote(resource)));
  if (unused.length > 0) options.onNote?.(`--capacity names ${listWords(unused)}, but the table has no such resource.`);
  if (Array.isArray(options.capacities) && isListUnused(sheet, options, columns))
    options.onNote?.('No column lacks a capacity, so --capacity was not used.');
  return projectOfChecked(draftToData(draft));
}

function isListUnused(sheet: Sheet, options: ReadOptions, columns: readonly Column[]): boolean {
  const without = guessMapping(sheet, undefined, { columns: options.columns }).columns;
  return without.every(
    ({ role, capacity }, index) => role === columns[index].role && capacity === columns[index].capacity,
  );
}

function explainColumnOption(columns: readonly Column[]): string {
  const lacking = ['duration', 'id'].find((wanted) => columns.every(({ role }) => role !== wanted)) ?? 'ignore';
  const titles = listWords(columns.map(describeColumn), 20);
  return `The columns are ${titles}. Say what one holds by its heading or letter, as in --column ${lacking}=B.`;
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

function askForCapacities(open: readonly (readonly [number, Column])[]): string {
  const titles = open.map(([index, column]) => describeColumn(column, index));
  const subject = open.length === 1 ? `column ${titles[0]} holds` : `columns ${listWords(titles)} hold`;
  const example = open.slice(0, 8).map(() => 4);
  return (
    `The ${subject} numbers but no capacity. Give ${plural(open.length, 'capacity', 'capacities')} with --capacity, ` +
    `as in --capacity ${example.join(',')}, with "-" for a column that is no resource. ` +
    `Or say what a column holds, as in --column ignore=${titles[0]}.`
  );
}
