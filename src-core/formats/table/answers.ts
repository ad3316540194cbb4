// What `--column` and `--capacity` say about a table's columns.
import { InputError } from '../../input-error';
import { listWords, quote } from '../../text';
import { namedCapacities, type ReadOptions } from '../format';
import type { Candidate } from './candidate';
import { asDecimal } from './cells';
import type { Meaning } from './columns';
import { areNumbers } from './contents';
import { columnLetter } from './sheet';

export const nameKey = (name: string) => name.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();

/** A heading comes before a letter, since "B" may be either. */
function findColumn(table: readonly Candidate[], wanted: string): Candidate {
  const key = nameKey(wanted.replace(/^"(.*)"$/s, '$1'));
  const matches = [
    table.filter(({ heading }) => heading === wanted),
    table.filter(({ heading, name }) => [heading, name].some((text) => nameKey(text) === key)),
    table.filter(({ index }) => columnLetter(index).toLowerCase() === key),
  ].find(({ length }) => length > 0);
  if (matches?.length === 1) return matches[0];
  if (matches) {
    const letters = listWords(matches.map(({ index }) => columnLetter(index)));
    throw new InputError(`The columns ${letters} are all headed ${quote(wanted)}. Give --column one of these letters.`);
  }
  const known = table.map(({ heading, index }) => (heading ? quote(heading) : columnLetter(index)));
  throw new InputError(`There is no column ${quote(wanted)} for --column. The table has ${listWords(known, 20)}.`);
}

/** Comes before any guess, so that the other columns are read in the light of the user's answers. */
export function applyColumns(table: readonly Candidate[], options: ReadOptions): void {
  for (const [wanted, role] of Object.entries(options.columns ?? {})) {
    const column = findColumn(table, wanted);
    Object.assign(column, { role, isChosen: true }, role === 'resource' ? {} : { name: column.heading, capacity: '' });
  }
  const capacities = new Map(Object.entries(namedCapacities(options)).map(([name, value]) => [nameKey(name), value]));
  for (const column of table) {
    const names = [column.name, column.heading.replace(/[([][^([]*$/, ''), `Resource ${columnLetter(column.index)}`];
    const name = names.find((text, place) => capacities.has(nameKey(text)) && (place < 2 || !column.heading));
    const isResource = column.role
      ? column.role === 'resource'
      : areNumbers(column.cells) && column.meaning !== 'duration';
    if (name !== undefined && isResource)
      Object.assign(column, {
        role: 'resource',
        name: name.trim(),
        capacity: asDecimal(`${capacities.get(nameKey(name))}`),
      });
  }
}

const NEVER_LISTED: readonly (Meaning | undefined)[] = [
  'start',
  'end',
  'remark',
  'result',
  'earliestStart',
  'release',
  'lag',
];

/** Gives a list of capacities to the columns that lack one, provided that it has one entry for each. */
export function applyCapacities(table: readonly Candidate[], { capacities }: ReadOptions): void {
  if (!Array.isArray(capacities)) return;
  const isOpen = ({ role, capacity }: Candidate) => !role || (role === 'resource' && capacity === '');
  // A list may also have entries for the numbers that are left out anyway, as "-,4" for a cost and a crew.
  const isListed = (column: Candidate) =>
    isOpen(column) ||
    (column.role === 'ignore' &&
      column.heading !== '' &&
      !column.isChosen &&
      areNumbers(column.cells) &&
      !NEVER_LISTED.includes(column.meaning) &&
      !/complete/i.test(column.heading));
  const columns = [table.filter(isOpen), table.filter(isListed)].find(({ length }) => length === capacities.length);
  for (const [place, column] of columns?.entries() ?? []) {
    const capacity = capacities[place];
    Object.assign(
      column,
      { isChosen: true },
      capacity === null ? { role: 'ignore' } : { role: 'resource', capacity: asDecimal(`${capacity}`) },
    );
  }
}
