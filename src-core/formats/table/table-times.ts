import type { Amount, DraftEstimate } from '../../project/draft';
import { ESTIMATE_POINTS, findEstimateFault, isComplete, meanDuration, POINT_NAMES } from '../../project/estimate';
import { listWords, quote } from '../../text';
import { isNone, parseDuration } from './cells';
import { unitInHeading } from './columns';
import { parsePercentLag } from './predecessors-cell';
import { cellAt, type Row } from './sheet';
import type { TableLink } from './table-links';
import type { Task, TaskTable } from './task-table';
import { chooseUnit } from './time-units';

/** A cell, or a part of one, that states a time. */
interface Time {
  readonly row: Row;
  readonly column: number;
  readonly text: string;
  /** Absent if the text is no number. */
  readonly value?: number;
  readonly unit?: string;
}

export interface TaskTimes {
  readonly duration: Amount;
  readonly estimate?: DraftEstimate;
  readonly release?: Amount;
}

/** The times of each task and the lag of each link, all in one unit. Those in `groups` need no duration. */
export function readTimes(
  table: TaskTable,
  tasks: readonly Task[],
  groups: ReadonlySet<number | undefined>,
  links: readonly TableLink[],
): { times: TaskTimes[]; lags: Amount[] } {
  const [durationColumn, releaseColumn] = [table.columnOf('duration'), table.columnOf('release')];
  const pointColumns = ESTIMATE_POINTS.map((point) => table.columnOf(point));
  const isEstimated = !pointColumns.includes(-1);
  const unused = isEstimated ? [] : pointColumns.flatMap((column) => (column < 0 ? [] : table.heading(column)));
  if (unused.length > 0) table.note(`An estimate needs three times, so this was left out: ${listWords(unused)}.`);
  const headingUnits = table.columns.map(({ name }) => unitInHeading(name));
  const timeIn = timeReader(table);

  const stated = tasks.map(({ row }, index) => {
    const cell = (column: number) => timeIn(row, column, cellAt(row, column), headingUnits[column]);
    const points =
      isEstimated && !groups.has(index) && !table.isEmpty(row, pointColumns) ? pointColumns.map(cell) : undefined;
    const duration =
      points && table.isEmpty(row, [durationColumn])
        ? undefined
        : cell(durationColumn < 0 ? pointColumns[1] : durationColumn);
    return { duration, points, release: table.isEmpty(row, [releaseColumn]) ? undefined : cell(releaseColumn) };
  });
  const statedLags = links.map(({ row, column, lag, unit }) =>
    lag === undefined ? undefined : timeIn(row, column, lag, unit),
  );
  // A time of 0 is the same in every unit.
  const unitsOf = (times: readonly (Time | undefined)[]) =>
    times.filter((time) => time?.value).map((time) => time?.unit);
  const tableUnit = chooseUnit(
    unitsOf(stated.flatMap(({ duration, points = [] }, index) => (groups.has(index) ? [] : [duration, ...points]))),
    [...unitsOf(stated.map(({ release }) => release)), ...unitsOf(statedLags)],
    [durationColumn, ...pointColumns].map((column) => headingUnits[column]).find(Boolean),
  );
  if (tableUnit.note) table.note(tableUnit.note);

  const amountOf = ({ row, column, text, value, unit }: Time, subject: string): Amount => {
    if (value === undefined) return table.keepText(row, column, subject, text);
    const converted = tableUnit.convert(value, unit);
    if (converted !== undefined) return converted;
    table.report(
      row,
      column,
      `${subject} is ${quote(text)}, but the table counts in ${tableUnit.name}. Use one time unit.`,
    );
    return text;
  };
  // A faulty estimate is reported and kept, so that it can be mended in Edit.
  const estimateOf = (points: readonly Time[], id: string): DraftEstimate => {
    const [optimistic, likely, pessimistic] = points.map((point, k) =>
      amountOf(point, `The ${POINT_NAMES[ESTIMATE_POINTS[k]]} time of ${id}`),
    );
    const estimate = { optimistic, likely, pessimistic };
    const cause = isComplete(estimate) && findEstimateFault(estimate);
    if (cause) table.report(points[0].row, points[0].column, `The estimates of ${id} ${cause}.`);
    return estimate;
  };
  const times = stated.map(({ duration, points, release }, index): TaskTimes => {
    const id = quote(tasks[index].id);
    const releaseTime = release && amountOf(release, `The release time of ${id}`);
    const released = releaseTime ? { release: releaseTime } : {};
    if (groups.has(index)) {
      const span = duration?.value === undefined ? undefined : tableUnit.convert(duration.value, duration.unit);
      return { duration: span ?? '', ...released };
    }
    const estimate = points && estimateOf(points, id);
    if (estimate && !duration)
      table.note('A duration is (a + 4m + b) / 6 of the optimistic, most likely and pessimistic times.');
    if (estimate && duration && !table.isOwnForm)
      table.note(
        `The durations are those of ${table.heading(durationColumn)}. The three-point estimates are kept beside them.`,
      );
    return {
      duration: duration ? amountOf(duration, `The duration of ${id}`) : (meanDuration(estimate) ?? ''),
      ...(estimate && { estimate }),
      ...released,
    };
  });
  const lags = statedLags.map((time, index) => {
    if (!time) return 0;
    const { predecessor, from, to } = links[index];
    const subject = `The lag of the link from ${quote(predecessor)} to ${quote(tasks[to].id)}`;
    return parsePercentLag(time.text, times[from]?.duration) ?? amountOf(time, subject);
  });
  return { times, lags };
}

/** A time takes the unit that it states, or else that of the unit column, or else `unitOfColumn`. */
function timeReader(table: TaskTable) {
  const unitColumns = new Map<number, number>();
  const durationColumns = table.columnsOf('duration', ...ESTIMATE_POINTS);
  for (const column of table.columnsOf('unit')) {
    const isAfterOther = table.columnsOf('lag', 'release').includes(column - 1);
    const isOwn =
      isAfterOther && (table.columnsOf('unit').length > 1 || /lag|release/i.test(table.columns[column].name));
    for (const owner of isOwn ? [column - 1] : durationColumns)
      unitColumns.set(owner, unitColumns.get(owner) ?? column);
  }
  return (row: Row, column: number, text: string, unitOfColumn?: string): Time => {
    let time = parseDuration(table.settled(text));
    const unitColumn = unitColumns.get(column) ?? -1;
    const word = cellAt(row, unitColumn);
    if (time?.value && !isNone(word)) {
      const inUnit = parseDuration(`${time.value.toFixed(12)} ${word}`);
      if (!inUnit?.unit) table.report(row, unitColumn, `${quote(word)} is no time unit, such as hours, days or weeks.`);
      else if (!time.unit) time = inUnit.isElapsed ? inUnit : { ...time, unit: inUnit.unit };
      else if (time.unit !== inUnit.unit)
        table.report(row, unitColumn, `The time is ${quote(text)}, but its unit is ${quote(word)}.`);
    }
    if (time?.isElapsed) table.note('Elapsed time is read as working time at 5 days in 7, rounded up to a whole day.');
    return { row, column, text, value: time?.value, unit: time?.unit ?? unitOfColumn };
  };
}
