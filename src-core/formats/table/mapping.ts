import { maxOf, range } from '../../numbers';
import { quote } from '../../text';
import { asDecimal, isNone, parseDuration, parseNumber, splitPredecessors } from './cells';
import { isCapacityLabel, type Meaning, meaningOf, splitCapacity } from './columns';
import { unescapeCell } from './escape';
import { parseLinkType, parseTerms } from './link-terms';
import { cellAt, columnLetter, findHeader, type Row, type Sheet } from './sheet';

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

/** A question that the file leaves open. */
export interface Doubt {
  readonly message: string;
  /** The columns that it is about. */
  readonly columns: readonly number[];
  /** The command line's option that settles it. */
  readonly option: string;
}

export interface Guess extends Mapping {
  /** Why the user must confirm the guess, apart from columns without a role. */
  readonly doubts: readonly Doubt[];
  /** The message of the first doubt. */
  readonly doubt?: string;
}

export interface Body {
  /** What stands under the header, apart from the capacity row and repeats of the header. */
  readonly rows: readonly Row[];
  readonly capacityRow?: Row;
}

export function bodyOf({ rows }: Sheet, header: number): Body {
  const headings = rows[header]?.cells ?? [];
  const duration = headings.findIndex((heading) => meaningOf(heading) === 'duration');
  const id = headings.findIndex((heading) => meaningOf(heading) === 'id');
  const labelsOf = (row: Row) => [row.cells.find((cell) => !isNone(cell)) ?? '', cellAt(row, id)];
  const isCapacityRow = (row: Row) => labelsOf(row).some(isCapacityLabel) && !parseDuration(cellAt(row, duration));
  const capacityRow = header < 0 ? undefined : (rows.slice(header + 1).find(isCapacityRow) ?? rows.find(isCapacityRow));
  const isHeader = (row: Row) => header >= 0 && headings.every((heading, column) => heading === cellAt(row, column));
  return { capacityRow, rows: rows.slice(header + 1).filter((row) => row !== capacityRow && !isHeader(row)) };
}

export const describeColumn = ({ name }: Column, index: number) => (name ? quote(name) : columnLetter(index));

const NEVER_DEMANDS: readonly (Meaning | undefined)[] = ['remark', 'outline', 'result', 'release', 'earliestStart'];

export function guessMapping(sheet: Sheet, header = findHeader(sheet.rows).header): Guess {
  const { rows, capacityRow } = bodyOf(sheet, header);
  const headings = sheet.rows[header]?.cells ?? range(maxOf(rows, ({ cells }) => cells.length, 0)).map(() => '');
  const valuesIn = (column: number) => rows.map((row) => cellAt(row, column)).filter((cell) => !isNone(cell));
  const stated = (column: number) => {
    const cell = cellAt(capacityRow, column);
    if (isNone(cell) || isCapacityLabel(cell)) return '';
    const isRemark = parseNumber(cell) === undefined && !areNumbers(valuesIn(column));
    return isRemark ? '' : cell;
  };
  const meanings = headings.map((heading, column) => (stated(column) ? undefined : meaningOf(heading)));
  const roles = header < 0 ? rolesByContent(headings.map((_, column) => valuesIn(column))) : rolesByMeaning(meanings);
  for (const column of meanings.keys()) roles[column] ??= timingRoleOf(meanings, column, valuesIn);

  const columns = headings.map((heading, column): Column => {
    const name = unescapeCell(heading);
    const inHeading = splitCapacity(name);
    const capacity = stated(column);
    if (capacity) return { role: 'resource', name, capacity };
    if (inHeading) return { role: 'resource', name: inHeading.name || name, capacity: inHeading.capacity };
    const isKnown = NEVER_DEMANDS.includes(meanings[column]);
    const values = valuesIn(column);
    const isOpen = !isKnown && areNumbers(values) && !(column === 0 && !name && areRowNumbers(values));
    return { role: roles[column] ?? (isOpen ? undefined : 'ignore'), name, capacity };
  });
  const doubt =
    header < 0
      ? 'No row names the columns. A task table needs a header, such as id, duration, predecessors.'
      : findUnnamedLinks(columns, valuesIn);
  return { header, columns, doubt, doubts: doubt ? [{ message: doubt, columns: [], option: '--column' }] : [] };
}

/** Whether at least half of the values are numbers, so that a few typos do not turn demands into text. */
const areNumbers = (values: readonly string[]) =>
  values.length > 0 &&
  2 * values.filter((value) => /^[+-]?\d[\d.,' ]*\s*[\p{L}%]*$/u.test(value.slice(0, 40))).length >= values.length;

const areRowNumbers = (values: readonly string[]) =>
  values.every((value, index) => parseNumber(value) === Number(values[0]) + index);

const AS_HEADED: readonly Role[] = [
  'duration',
  'predecessors',
  'successors',
  'resourceNames',
  'units',
  'optimistic',
  'likely',
  'pessimistic',
  'from',
  'to',
  'outline',
  'wbs',
  'unit',
];

function rolesByMeaning(meanings: readonly (Meaning | undefined)[]): (Role | undefined)[] {
  const roles = meanings.map((meaning): Role | undefined => AS_HEADED.find((role) => role === meaning));
  const assign = (role: Role, ...preferred: Meaning[]) => {
    const free = (wanted: Meaning) => meanings.findIndex((meaning, column) => meaning === wanted && !roles[column]);
    const column = preferred.map(free).find((found) => found >= 0);
    if (column !== undefined) roles[column] = role;
  };
  assign('id', 'id', 'activity', 'name', 'description');
  assign('name', 'name', 'activity', 'description');
  return roles;
}

/** The role of a column that may hold link types, lags or release times. */
function timingRoleOf(
  meanings: readonly (Meaning | undefined)[],
  column: number,
  valuesIn: (column: number) => string[],
): Role | undefined {
  const meaning = meanings[column];
  const holds = (read: (value: string) => unknown) => valuesIn(column).some((value) => read(value.slice(0, 60)));
  const hasLinks = meanings.includes('predecessors') || meanings.includes('successors');
  const matters = (value: string) => hasLinks || (parseDuration(value)?.value !== 0 && parseLinkType(value) !== 'FS');
  if (meaning === 'lag' || meaning === 'linkType') return holds(matters) ? meaning : undefined;
  if (meaning === 'lead') return holds(parseDuration) ? 'lag' : undefined;
  if (meaning === 'type') {
    const isType = (value: string) => parseLinkType(value) ?? parseTerms(value.split(/[,;]/)[0])?.type;
    const values = valuesIn(column);
    return holds(isType) && 2 * values.filter((value) => isType(value.slice(0, 60))).length >= values.length
      ? 'linkType'
      : undefined;
  }
  const isRelease = meaning === 'release' || (meaning === 'earliestStart' && !meanings.includes('result'));
  return isRelease && holds((value) => parseDuration(asDecimal(value))) ? 'release' : undefined;
}

/** A first guess for a table without a header, which assumes the usual order of columns. */
function rolesByContent(columns: readonly (readonly string[])[]): (Role | undefined)[] {
  const ids = new Set(columns[0]);
  const duration = columns.findIndex((values, column) => column > 0 && areNumbers(values));
  return columns.map((values, column) => {
    if (column === 0) return 'id';
    if (column === duration) return 'duration';
    if (values.length < ids.size && column <= duration + 1 && areLinks(values, ids)) return 'predecessors';
    return column === 1 ? 'name' : undefined;
  });
}

function areLinks(values: readonly string[], ids: ReadonlySet<string>): boolean {
  const isLink = (value: string) =>
    splitPredecessors(value.slice(0, 1000), (word) => (ids.has(word) ? word : undefined)).some((id) => ids.has(id));
  const sample = values.slice(0, 50);
  return sample.length > 0 && 2 * sample.filter(isLink).length > sample.length;
}

/** Finds a column of links under an unknown heading. Ignoring it would silently give a wrong schedule. */
function findUnnamedLinks(columns: readonly Column[], valuesIn: (column: number) => string[]): string | undefined {
  if (columns.some(({ role }) => role === 'predecessors' || role === 'successors')) return undefined;
  const ids = new Set(
    columns.flatMap(({ role }, column) => (role === 'id' || role === 'name' ? valuesIn(column) : [])),
  );
  const links = columns.findIndex(
    ({ role, name }, column) =>
      role === 'ignore' && (meaningOf(name) ?? 'type') === 'type' && areLinks(valuesIn(column), ids),
  );
  if (links < 0) return undefined;
  return `The column ${describeColumn(columns[links], links)} names activities, but its heading does not say whether they are predecessors or successors.`;
}

/** Why no activities can be read with these columns. */
export function findMappingFault(columns: readonly Column[]): string | undefined {
  const named = (wanted: Role) =>
    columns.flatMap((column, index) => (column.role === wanted ? describeColumn(column, index) : []));
  if (named('id').length + named('name').length + named('wbs').length + named('from').length === 0)
    return 'No column holds the ids or names of the activities.';
  const isEstimated = (['optimistic', 'likely', 'pessimistic'] as const).every((role) => named(role).length > 0);
  if (named('duration').length === 0 && !isEstimated) return 'No column holds the duration.';
  const [terms] = [...named('linkType'), ...named('lag')];
  if (terms && named('predecessors').length + named('successors').length === 0)
    return `The column ${terms} describes links, but no column holds predecessors or successors.`;
  const twice = (['id', 'name', 'duration', 'release'] as const).find((role) => named(role).length > 1);
  return twice && `The columns ${named(twice).slice(0, 2).join(' and ')} both hold the ${twice}. Keep one.`;
}
