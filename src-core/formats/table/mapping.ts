import { quote } from '../../text';
import type { ReadOptions } from '../format';
import { applyCapacities, applyColumns } from './answers';
import { type Doubt, findDoubts } from './doubts';
import { headerOf } from './layout';
import { assignRoles, candidatesOf, ESTIMATES } from './roles';
import { columnLetter, type Sheet } from './sheet';

export type { Doubt };

export const ROLES = [
  'id',
  'name',
  'duration',
  'predecessors',
  'successors',
  'linkType',
  'lag',
  'release',
  // The demands for one resource.
  'resource',
  // Such as "Mason[200%]; Crane". A table may have several such columns.
  'resourceNames',
  // The quantity of the resource that the nearest column of names gives.
  'units',
  'optimistic',
  'likely',
  'pessimistic',
  // The nodes of an activity on an arrow.
  'from',
  'to',
  'outline',
  'wbs',
  // The time unit of the row's duration.
  'unit',
  'ignore',
] as const;

export type Role = (typeof ROLES)[number];

export interface Column {
  /** `undefined` for numbers without a capacity, which may be demands or costs. */
  readonly role: Role | undefined;
  /** The heading, without a capacity. */
  readonly name: string;
  /** As typed. */
  readonly capacity: string;
}

/** How a sheet is to be read. */
export interface Mapping {
  /** The index of the row of headings; -1 if there is none. */
  readonly header: number;
  readonly columns: readonly Column[];
  /** For the resources that cells name, as typed. */
  readonly capacities?: Readonly<Record<string, string>>;
}

export interface Guess extends Mapping {
  /** Why the user must confirm the guess, apart from columns without a role. */
  readonly doubts: readonly Doubt[];
  /** The message of the first doubt. */
  readonly doubt?: string;
}

export const describeColumn = ({ name }: Column, index: number) => (name ? quote(name) : columnLetter(index));

/** What each column means, by the user's `answers`, its heading and its cells. */
export function guessMapping(sheet: Sheet, header = headerOf(sheet), answers: ReadOptions = {}): Guess {
  const table = candidatesOf(sheet, header);
  applyColumns(table, answers);
  assignRoles(table);
  applyCapacities(table, answers);
  const doubts = findDoubts(table);
  // The preview starts from the first column that may be the duration.
  const proposed = doubts.find(({ option }) => option.startsWith('--column duration'))?.columns[0];
  if (proposed !== undefined) table[proposed].role = 'duration';
  const columns = table.map(({ role, name, capacity }) => ({ role, name, capacity }));
  return { header, columns, doubts, doubt: doubts[0]?.message };
}

/** Why no activities can be read with these columns. */
export function findMappingFault(columns: readonly Column[]): string | undefined {
  const named = (wanted: Role) =>
    columns.flatMap((column, index) => (column.role === wanted ? describeColumn(column, index) : []));
  if (named('id').length + named('name').length + named('wbs').length + named('from').length === 0)
    return 'No column holds the ids or names of the activities.';
  const isEstimated = ESTIMATES.every((role) => named(role).length > 0);
  if (named('duration').length === 0 && !isEstimated) return 'No column holds the duration.';
  const [terms] = [...named('linkType'), ...named('lag')];
  if (terms && named('predecessors').length + named('successors').length === 0)
    return `The column ${terms} describes links, but no column holds predecessors or successors.`;
  const twice = (['id', 'name', 'duration', 'release', ...ESTIMATES] as const).find((role) => named(role).length > 1);
  return twice && `The columns ${named(twice).slice(0, 2).join(' and ')} both hold the ${twice}. Keep one.`;
}
