import { assignArrows, assignNumberedNodes } from './arrow-roles';
import { assign, type Candidate, free, has, type Table, withRole } from './candidate';
import { asDecimal, isNone, parseDuration, parseNumber, timeUnitOf } from './cells';
import { isCapacityLabel, type Meaning, meaningOf, splitCapacity, wholeMeaningOf, wordsOf } from './columns';
import { assignByContent } from './content-roles';
import {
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
import { cellAt, type Sheet } from './sheet';
import { ESTIMATE_HEADINGS } from './vocabulary';

export const ESTIMATES = ['optimistic', 'likely', 'pessimistic'] as const;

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
