import type { Meaning } from './columns';
import { type Cells, filled, referencesTo } from './contents';
import type { Role } from './mapping';

/** A column with its cells, while its role is being worked out. */
export interface Candidate {
  readonly index: number;
  readonly heading: string;
  readonly cells: Cells;
  readonly meaning?: Meaning;
  name: string;
  capacity: string;
  role?: Role;
  /** Whether the user gave the role. */
  isChosen?: boolean;
}

export type Table = readonly Candidate[];

export const withRole = (table: Table, ...roles: Role[]) => table.filter(({ role }) => role && roles.includes(role));
export const has = (table: Table, ...roles: Role[]) => withRole(table, ...roles).length > 0;
export const hasLinks = (table: Table) =>
  withRole(table, 'predecessors', 'successors').some(({ cells }) => filled(cells).length > 0);
export const free = (table: Table, ...meanings: (Meaning | undefined)[]) =>
  table.filter(({ role, meaning }) => !role && meanings.includes(meaning));
export const referencesIn = (table: Table) =>
  referencesTo(...withRole(table, 'name', 'wbs', 'id').map(({ cells }) => cells));

export function assign(role: Role, ...columns: (Candidate | undefined)[]): void {
  for (const column of columns) if (column) column.role = role;
}
