import { isNone, parseNumber } from '../../formats/table/cells';
import { range } from '../../numbers';
import { type Columns, columnsTitled, type Role, titleKey } from './columns';
import type { ResultTable } from './table';

const SAMPLE_ROWS = 2000;

/** Headings of numbers that are no method's makespans. */
const OTHER_FIGURES =
  /^(column\d+|n|(best(known)?)?(lb|lower(bound)?)|bks|bestknown.*|opt(imum|imal)?|criticalpath|cpm?|gap.*|dev.*|activities|jobs|resources?.*|schedules|nodes|iterations)$/;

/** Goes by the headings, and by the cells where those do not settle it. `isInstance` knows the study's names. */
export function guessColumns(table: ResultTable, isInstance: (name: string) => boolean): Columns {
  const { titles, rows, hasHeader } = table;
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  const sample = rows.filter((_, index) => index % step === 0);
  const cellsOf = (column: number) => sample.map(({ cells }) => cells[column] ?? '').filter((cell) => !isNone(cell));
  const mostly = (column: number, test: (cell: string) => boolean) =>
    cellsOf(column).filter(test).length > cellsOf(column).length / 2;
  const holdsLists = (column: number) => mostly(column, (cell) => /\d\D+\d+\D+\d/.test(cell) && !isInstance(cell));
  const taken = new Set<number>();
  const take = (columns: readonly number[]) => {
    const column = columns.find((each) => !taken.has(each));
    if (column !== undefined) taken.add(column);
    return column;
  };
  const titled = (role: Role) => columnsTitled(titles, role);
  const all = range(titles.length);

  const naming = [...titled('instance'), ...all].filter((column) => cellsOf(column).some(isInstance));
  const instance = take([...naming, ...titled('instance')]);
  const starts = take(titled('starts').filter((column) => /^s(tart|[01])/i.test(titles[column]) || holdsLists(column)));
  const holdsNumbers = (column: number) => mostly(column, (cell) => parseNumber(cell) !== undefined);
  if (!hasHeader && instance === 0 && titles.length >= 4 && !holdsNumbers(1)) {
    return { instance, method: 1, seed: 2, makespans: [3], ...(titles.length > 4 && holdsLists(4) && { starts: 4 }) };
  }
  const makespan = take(titled('makespan'));
  const roles = ['method', 'seed', 'time', 'budget', 'unit', 'checksum'] as const;
  const others = Object.fromEntries(
    roles.map((role) => [role, take(titled(role).filter((column) => cellsOf(column).length > 0))]),
  );
  if (makespan !== undefined || starts !== undefined) {
    return { ...others, instance, starts, makespans: makespan === undefined ? [] : [makespan] };
  }
  // Without a column named as the makespan, each column of whole numbers may be a method's.
  const whole = all.filter((column) => !taken.has(column) && mostly(column, (cell) => /^\d+([.,]0)?$/.test(cell)));
  const makespans =
    whole.length === 1 ? whole : whole.filter((column) => !OTHER_FIGURES.test(titleKey(titles[column])));
  return { ...others, instance, makespans };
}
