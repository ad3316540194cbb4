import { areArrows } from './arrow-cell';
import { asDecimal, isNone, parseDuration, parseNumber, timeUnitOf } from './cells';
import { isCapacityLabel, type Meaning, meaningOf, splitCapacity, wholeMeaningOf, wordsOf } from './columns';
import {
  areDates,
  areIds,
  areLabels,
  areNumbers,
  areRowNumbers,
  areTimes,
  type Cells,
  filled,
  keyOf,
  mostly,
  referencesTo,
} from './contents';
import { unescapeCell } from './escape';
import { bodyOf, headingsOf } from './layout';
import { parseLinkType, parseTerms } from './link-terms';
import type { Role } from './mapping';
import { cellAt, type Sheet } from './sheet';
import { ESTIMATE_HEADINGS } from './vocabulary';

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

type Table = readonly Candidate[];

export const ESTIMATES = ['optimistic', 'likely', 'pessimistic'] as const;

export const withRole = (table: Table, ...roles: Role[]) => table.filter(({ role }) => role && roles.includes(role));
const has = (table: Table, ...roles: Role[]) => withRole(table, ...roles).length > 0;
const hasLinks = (table: Table) =>
  withRole(table, 'predecessors', 'successors').some(({ cells }) => filled(cells).length > 0);
const free = (table: Table, ...meanings: (Meaning | undefined)[]) =>
  table.filter(({ role, meaning }) => !role && meanings.includes(meaning));
export const referencesIn = (table: Table) =>
  referencesTo(...withRole(table, 'name', 'wbs', 'id').map(({ cells }) => cells));

function assign(role: Role, ...columns: (Candidate | undefined)[]): void {
  for (const column of columns) if (column) column.role = role;
}

/** The columns of a sheet. Only those with a capacity have a role yet. */
export function candidatesOf(sheet: Sheet, header: number): Candidate[] {
  const { rows, capacityRow, capacities } = bodyOf(sheet, header);
  return headingsOf(sheet, header).map((text, index) => {
    const heading = unescapeCell(text);
    const cells = rows.map((row) => (isNone(cellAt(row, index)) ? '' : cellAt(row, index)));
    const stated = cellAt(capacityRow, index) || (capacities.get(heading) ?? '');
    const isCapacity =
      !isNone(stated) && !isCapacityLabel(stated) && (parseNumber(stated) !== undefined || areNumbers(cells));
    const resource = isCapacity ? { name: heading, capacity: stated } : splitCapacity(heading);
    return resource
      ? { index, heading, cells, role: 'resource', name: resource.name || heading, capacity: resource.capacity }
      : { index, heading, cells, meaning: meaningOf(text), name: heading, capacity: '' };
  });
}

/** Gives each column a role, except numbers that may be demands. Each step leaves earlier roles alone. */
export function assignRoles(table: Table): void {
  assignNumberedNodes(table);
  assignLinks(table);
  assignEstimates(table);
  assignDuration(table);
  assignLabels(table);
  assignArrows(table);
  assignByContent(table);
  assignTimings(table);
  assignResources(table);
  if (!has(table, 'outline')) assign('outline', free(table, 'outline')[0]);
  for (const column of table) if (!column.role && !mayHoldDemands(column)) column.role = 'ignore';
}

const NEVER_DEMANDS: readonly (Meaning | undefined)[] = [
  ...ESTIMATES,
  ...(['cost', 'crash', 'progress', 'date', 'start', 'end', 'result', 'remark', 'effort', 'owner', 'rating'] as const),
  ...(['outline', 'wbs', 'release', 'earliestStart', 'from', 'to'] as const),
];

function mayHoldDemands({ index, heading, meaning, cells }: Candidate): boolean {
  const isIndex = index === 0 && /^(|index|unnamed: 0)$/i.test(heading) && areRowNumbers(cells);
  // Single letters such as "I" and "J" name resources as well as nodes.
  const isKnown = NEVER_DEMANDS.includes(meaning) && heading.length > 1;
  return !isKnown && !isIndex && areNumbers(cells) && !mostly(cells, (cell) => /\d[-/.]\d+[-/.]\d/.test(cell));
}

function assignLinks(table: Table): void {
  for (const role of ['predecessors', 'successors'] as const) {
    const columns = free(table, role);
    const plain = columns.filter(({ heading }) => wholeMeaningOf(heading));
    // "Number of predecessors" holds no links.
    const others = columns.filter(
      ({ heading }) => !/\b(number|count|num|no|n|anzahl|cantidad|lags?|types?)\b|#/.test(wordsOf(heading)),
    );
    assign(role, ...(plain.length > 0 || has(table, role) ? plain : others));
  }
}

function assignEstimates(table: Table): void {
  const numeric = table.filter(({ role, cells, meaning }) => !role && meaning !== 'cost' && areTimes(cells));
  const headed = (words: string) =>
    numeric.find(({ heading }) => new RegExp(`(^| )(${words})( |$)`).test(wordsOf(heading)));
  const named: (Candidate | undefined)[] = ESTIMATES.map(
    (role) =>
      withRole(table, role)[0] ??
      numeric.find(({ meaning }) => meaning === role) ??
      free(table, role).find(({ cells }) => numeric.length > 0 && filled(cells).length === 0),
  );
  if (named[0] && named[2]) named[1] ??= headed('normal[e]?|nominal|m|ml|mode|moderate|medio|realista');
  const found = [named, ...ESTIMATE_HEADINGS.map((words) => words.map(headed))].find(
    (columns) => columns.every(Boolean) && new Set(columns).size === 3,
  );
  if (found && (found === named || !has(table, ...ESTIMATES)))
    for (const [place, role] of ESTIMATES.entries()) assign(role, found[place]);
}

/** Several columns keep the role if they differ, which is then asked about. */
function assignDuration(table: Table): void {
  const headed = free(table, 'duration');
  if (has(table, 'duration')) {
    assign('ignore', ...headed);
    return;
  }
  const numeric = headed.filter(({ cells }) => areTimes(cells));
  const distinct = numeric.filter((column) => column === numeric.find((other) => areEqual(column.cells, other.cells)));
  const plain = distinct.filter(({ heading }) => wholeMeaningOf(heading));
  assign('ignore', ...numeric.filter((column) => !distinct.includes(column)));
  assign('duration', ...(plain.length > 0 ? plain : distinct));
  if (has(table, 'duration', 'likely')) return;
  assign('duration', headed.find(({ heading }) => wholeMeaningOf(heading)) ?? free(table, 'likely')[0]);
}

const areEqual = (cells: Cells, others: Cells) => cells.every((cell, row) => keyOf(cell) === keyOf(others[row]));

function assignLabels(table: Table): void {
  const first = (...meanings: Meaning[]) => {
    const columns = meanings.flatMap((meaning) => free(table, meaning));
    return columns.find(({ cells }) => filled(cells).length > 0) ?? columns[0];
  };
  if (!has(table, 'wbs')) assign('wbs', free(table, 'wbs')[0]);
  if (!has(table, 'id')) {
    const headed = first('id', 'activity', 'name', 'description');
    const labels = table.filter(
      ({ role, meaning, cells, index }) =>
        (!role || role === 'wbs') &&
        LABELS.includes(meaning) &&
        areLabels(cells) &&
        (meaning || index === 0 || !areTimes(cells)),
    );
    const unknown = labels.find(({ meaning, cells }) => !meaning && areIds(cells));
    // The ids are what the links name, whatever their heading.
    const linked = [headed ?? unknown, ...labels.slice(0, MAX_LABELS)].find(
      (label) => label && isLinkedTo(table, label),
    );
    const isName = headed?.meaning === 'id' && ['activity', 'name', 'description'].includes(linked?.meaning ?? '');
    const id = (isName ? headed : linked) ?? headed ?? unknown;
    if (id?.role !== 'wbs') assign('id', id);
    if (isName && !has(table, 'name')) assign('name', linked);
    if (linked && !table[0].role && areRowNumbers(table[0].cells) && areIds(table[0].cells)) assign('ignore', table[0]);
  }
  if (!has(table, 'name')) assign('name', first('name', 'activity', 'description'));
}

const LABELS: readonly (Meaning | undefined)[] = ['id', 'activity', 'name', 'description', 'wbs', undefined];

/** Bounds the pairs of columns that are compared. */
const MAX_LABELS = 6;

function isLinkedTo(table: Table, label: Candidate): boolean {
  const references = referencesTo(label.cells);
  const [links] = withRole(table, 'predecessors', 'successors');
  if (links) return references(links.cells).share > 0.5;
  return free(table, undefined).some(({ cells }) => cells.includes('') && references(cells).role);
}

/** Arrows whose nodes stand under "Predecessor" and "Successor", or in the first two columns without a heading. */
function assignNumberedNodes(table: Table): void {
  const headed = [free(table, 'predecessors')[0], free(table, 'successors')[0]];
  const [from, to] = headed.some(Boolean)
    ? headed
    : free(table, undefined).filter(({ heading, cells }) => !heading && areTimes(cells));
  if (!from || !to || has(table, 'from', 'to', 'predecessors', 'successors') || areIds(from.cells)) return;
  const areArrows = from.cells.every((cell, row) => /^\d+$/.test(cell) && Number(cell) < Number(to.cells[row]));
  const hasNumberedRows = table.some(
    (column) => column.index < from.index && areNumbers(column.cells) && areIds(column.cells),
  );
  if (!areArrows || hasNumberedRows || !isConnected(from.cells, to.cells)) return;
  assign('from', from);
  assign('to', to);
}

function assignArrows(table: Table): void {
  if (hasLinks(table)) return;
  const pairs = table.find(
    ({ role, heading, cells }) =>
      !role && /node|event|arrow|\barcs?\b|edge|\bi\W*j\b|activity|from/i.test(heading) && areArrows(cells),
  );
  if (pairs && !has(table, 'from', 'to')) {
    assign('from', pairs);
    return;
  }
  const nodes = (role: 'from' | 'to', meaning: Meaning) =>
    withRole(table, role)[0] ?? free(table, meaning).find(({ cells }) => filled(cells).length > 0 && !areDates(cells));
  const [start, end] = [nodes('from', 'start'), nodes('to', 'end')];
  const isNetwork = start && end && !areStartsAndEnds(table, start, end) && isConnected(start.cells, end.cells);
  const [from, to] = isNetwork ? [start, end] : [nodes('from', 'from'), nodes('to', 'to')];
  if (
    !from ||
    !to ||
    (from.meaning === 'from' &&
      !has(table, 'from') &&
      areStartsAndEnds(table, from, to) &&
      !isConnected(from.cells, to.cells))
  )
    return;
  assign('from', from);
  assign('to', to);
}

/** Whether the two columns are a duration apart in every row, counting the last day or not. */
function areStartsAndEnds(table: Table, start: Candidate, end: Candidate): boolean {
  const durations = withRole(table, 'duration')[0]?.cells;
  const gaps = durations?.map(
    (cell, row) => (parseDuration(cell)?.value ?? 0) - (Number(end.cells[row]) - Number(start.cells[row])),
  );
  return gaps !== undefined && [0, 1].some((gap) => gaps.every((other) => Math.abs(other - gap) < 1e-6));
}

/** Whether the arrows leave one first node and reach one last node. */
function isConnected(tails: Cells, heads: Cells): boolean {
  const [starts, ends] = [new Set(tails), new Set(heads)];
  const onlyIn = (nodes: Set<string>, others: Set<string>) => [...nodes].filter((node) => !others.has(node)).length;
  return onlyIn(starts, ends) === 1 && onlyIn(ends, starts) === 1;
}

/** For a table without a header, or with headings in an unknown language. */
function assignByContent(table: Table): void {
  const references = referencesIn(table);
  const isTime = ({ cells }: Candidate) => !cells.includes('') && areTimes(cells);
  const lacksDuration = !has(table, 'duration', 'likely');
  // In an English table, an unknown heading such as "Conflicts with" is no word for predecessors.
  const isEnglish = withRole(table, 'duration', 'likely').some(({ heading }) =>
    /\b(duration|time|days|weeks|hours|likely)\b/.test(wordsOf(heading)),
  );
  if (!has(table, 'predecessors', 'successors', 'from') && !isEnglish) {
    const times = lacksDuration ? free(table, undefined).filter(isTime) : [];
    const linking = free(table, undefined).filter(
      (column) =>
        references(column.cells).role &&
        !(times.length === 1 && times[0] === column) &&
        (lacksDuration || !isTime(column)),
    );
    const [first, ...others] = linking;
    if (
      first &&
      others.every(({ heading, cells }) => !heading || references(cells).role !== references(first.cells).role)
    )
      first.role = references(first.cells).role;
  }
  for (const column of free(table, undefined)) {
    // A list that runs on into columns without a heading.
    const before = table[column.index - 1];
    if (column.heading || (before?.role !== 'predecessors' && before?.role !== 'successors')) continue;
    const continues = column.cells.every((cell, row) => cell === '' || before.cells[row] !== '');
    const { share, role } = references(column.cells);
    if (continues && (areTimes(column.cells) ? role === before.role : share > 0.5)) column.role = before.role;
  }
  if (!lacksDuration) return;
  const times = free(table, undefined).filter(({ cells }) => areTimes(cells));
  if (
    times.length === 1 &&
    (hasLinks(table) || has(table, 'from') || mostly(table[0].cells, (cell) => /^\d+ ?[-–] ?\d+$/.test(cell)))
  )
    assign('duration', times[0]);
  if (!has(table, 'name'))
    assign(
      'name',
      free(table, undefined).find(
        ({ index, cells }) =>
          table[index - 1]?.role === 'id' && !cells.includes('') && !areNumbers(cells) && references(cells).share < 0.5,
      ),
    );
}

/** Link types, lags, release times and the durations' unit. */
function assignTimings(table: Table): void {
  const isLinked = has(table, 'predecessors', 'successors');
  const isComputed = table.some(({ meaning }) => meaning === 'result');
  const isType = (cell: string) => parseLinkType(cell) ?? parseTerms(cell.split(/[,;]/)[0])?.type;
  const isUnit = (cell: string) => timeUnitOf(cell.replace(/\(s\)|\.$/, ''));
  const matters = (cell: string) => isLinked || (parseDuration(cell)?.value !== 0 && parseLinkType(cell) !== 'FS');
  for (const column of table.filter(({ role }) => !role)) {
    const { meaning, cells, heading } = column;
    const holds = (read: (cell: string) => unknown) => filled(cells).some((cell) => read(cell.slice(0, 60)));
    const isRelease = meaning === 'release' || (meaning === 'earliestStart' && !isComputed);
    const followsDuration = table[column.index - 1]?.role === 'duration';
    if (meaning === 'lag' || meaning === 'linkType') column.role = holds(matters) ? meaning : 'ignore';
    else if (isLinked && /\blags?\b/.test(wordsOf(heading)) && holds(parseDuration)) column.role = 'lag';
    else if (meaning === 'lead' && holds(parseDuration)) column.role = 'lag';
    else if (
      meaning === 'type'
        ? mostly(cells, isType)
        : isLinked && mostly(cells, (cell) => /^[FS]{2}\b/.test(cell) && isType(cell))
    )
      column.role = 'linkType';
    else if (
      meaning === 'unit' &&
      followsDuration &&
      !has(table, 'unit') &&
      holds((cell) => cell.length > 2 && isUnit(cell))
    )
      column.role = 'unit';
    else if (isRelease && !has(table, 'release') && holds((cell) => parseDuration(asDecimal(cell))))
      column.role = 'release';
    else if (
      !has(table, 'unit') &&
      mostly(
        cells,
        (cell) => isUnit(cell) && (cell.length > 2 || (followsDuration && (meaning === 'unit' || meaning === 'units'))),
      )
    )
      column.role = 'unit';
  }
}

function assignResources(table: Table): void {
  const inColumns = new Set(withRole(table, 'resource').map(({ name }) => name.toLowerCase()));
  const repeatsColumns = (cell: string) =>
    cell.split(/[,;]/).every((name) => inColumns.has(name.replace(/\[.*/s, '').trim().toLowerCase()));
  const areNames = ({ cells }: Candidate) =>
    !mostly(cells, (cell) => /^[\d.,]+ ?%?$/.test(cell)) && !filled(cells).every(repeatsColumns);
  const headed = free(table, 'resourceNames').filter(areNames);
  // "Resource group" adds nothing to "Resource names".
  const plain = headed.filter(({ heading }) => wholeMeaningOf(heading));
  const areAssignments = ({ cells }: Candidate) =>
    mostly(cells, (cell) => /\p{L}\s?\[\d+%\]|^R\d+ ?[:=] ?\d/u.test(cell));
  assign(
    'resourceNames',
    ...(plain.length > 0 ? plain : headed.slice(0, 1)),
    ...free(table, undefined).filter(areAssignments),
  );
  // A quantity with a unit such as m³ measures the work, not the crew.
  const isMeasured = free(table, 'unit').some(({ cells }) => filled(cells).length > 0);
  const quantities = free(table, 'units').filter(({ cells }) => areNumbers(cells));
  if (isMeasured) assign('ignore', ...quantities);
  else if (has(table, 'resourceNames')) assign('units', ...quantities);
}
