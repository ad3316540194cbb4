import { isNone, parseAmount } from '@core/formats/table/cells';
import { readPredecessors, writePredecessors } from '@core/formats/table/predecessors-cell';
import { LIMITS } from '@core/limits';
import type { Draft, DraftActivity } from '@core/project/draft';
import { ESTIMATE_POINTS, followsEstimate, meanDuration, withEstimate } from '@core/project/estimate';
import type { Fault } from '@core/project/validate';
import {
  addActivity,
  addResource,
  changeActivity,
  changeId,
  changePredecessors,
  mapPredecessors,
  setRelease,
} from './edits';
import { shownAmount } from './link-words';

/** The table's columns, in the order of the CSV that we write. One column per resource follows. */
export const COLUMN = {
  id: 0,
  name: 1,
  duration: 2,
  predecessors: 3,
  release: 4,
  optimistic: 5,
  likely: 6,
  pessimistic: 7,
  firstDemand: 8,
} as const;

/** Which of the optional columns are on screen. */
export interface ShownColumns {
  /** Shown unless this is false. */
  readonly predecessors?: boolean;
  readonly release?: boolean;
  readonly estimates?: boolean;
}

const NO_ESTIMATE = { optimistic: '', likely: '', pessimistic: '' };

export const pointIn = (column: number) => ESTIMATE_POINTS.find((point) => COLUMN[point] === column);

/** The column that stands `steps` to the right of `column` on screen. */
export function columnBeside(column: number, steps: number, shown: ShownColumns): number {
  const { predecessors = true, release, estimates } = shown;
  const isHidden = (other: number) =>
    (other === COLUMN.predecessors && !predecessors) ||
    (other === COLUMN.release && !release) ||
    (pointIn(other) && !estimates);
  let reached = column;
  for (let left = Math.abs(steps); left > 0; left--) {
    do reached += Math.sign(steps);
    while (isHidden(reached));
  }
  return reached;
}

export function cellText({ activities }: Draft, activity: DraftActivity, column: number): string {
  const { id, name = '', duration, release, demands } = activity;
  if (column === COLUMN.predecessors) return writePredecessors(activity, activities);
  if (column === COLUMN.release) return String(release || '');
  if (column === COLUMN.duration && followsEstimate(activity)) return String(shownAmount(duration));
  const point = pointIn(column);
  if (point) return String(shownAmount(activity.estimate?.[point] ?? ''));
  return String([id, name, duration][column] ?? demands[column - COLUMN.firstDemand]);
}

export function columnOfFault({ field, resource = 0, point = 'optimistic' }: Fault): number {
  if (field === 'estimate') return COLUMN[point];
  if (field === 'demand' || field === 'capacity') return COLUMN.firstDemand + resource;
  return field === 'size' ? COLUMN.id : COLUMN[field];
}

export function setCell(draft: Draft, row: number, column: number, text: string): Draft {
  const activity = draft.activities[row];
  const point = pointIn(column);
  if (point) {
    const estimate = { ...NO_ESTIMATE, ...activity.estimate, [point]: isNone(text.trim()) ? '' : parseAmount(text) };
    return { ...draft, activities: draft.activities.with(row, withEstimate(activity, estimate)) };
  }
  switch (column) {
    case COLUMN.id:
      return changeId(draft, row, text.trim());
    case COLUMN.name:
      return changeActivity(draft, row, { name: text.trim() });
    case COLUMN.duration: {
      const mean = text.trim() === '' ? meanDuration(activity.estimate) : undefined;
      return changeActivity(draft, row, { duration: mean ?? parseAmount(text) });
    }
    case COLUMN.predecessors:
      return changePredecessors(draft, row, readPredecessors(text, draft.activities));
    case COLUMN.release:
      return setRelease(draft, row, isNone(text.trim()) ? 0 : parseAmount(text));
    default: {
      const demand = text.trim() === '' ? 0 : parseAmount(text);
      return changeActivity(draft, row, {
        demands: activity.demands.with(column - COLUMN.firstDemand, demand),
      });
    }
  }
}

/** Why `cells` cannot be pasted there, if the project would pass a limit. */
export function pasteRefusal(
  cells: readonly (readonly string[])[],
  top: number,
  left: number,
  shown: ShownColumns = {},
): string | undefined {
  if (top + cells.length > LIMITS.activities) return `A project can have ${LIMITS.activities} activities at most.`;
  const tooWide = cells.some(
    ({ length }) => columnBeside(left, length - 1, shown) >= COLUMN.firstDemand + LIMITS.resources,
  );
  return tooWide ? `A project can have ${LIMITS.resources} resources at most.` : undefined;
}

/** Fills cells from (`top`, `left`) as a spreadsheet does, and adds the rows and resources that they need. */
export function pasteCells(
  draft: Draft,
  cells: readonly (readonly string[])[],
  top: number,
  left: number,
  shown: ShownColumns = {},
): Draft {
  let result = draft;
  while (
    cells.some(({ length }) => columnBeside(left, length - 1, shown) >= COLUMN.firstDemand + result.resources.length)
  )
    result = addResource(result);
  // The ids are set all at once, because one by one they could collide with those still to be replaced.
  const pastedId = (row: number) => (left === COLUMN.id ? cells[row - top]?.[0].trim() : undefined);
  const renamed = new Map(result.activities.map(({ id }, row) => [id, pastedId(row) || id]));
  const activities = mapPredecessors(result, (id) => renamed.get(id) ?? id).activities.map((activity, row) => ({
    ...activity,
    id: pastedId(row) ?? activity.id,
  }));
  result = { ...result, activities };
  for (let row = activities.length; row < top + cells.length; row++) {
    const id = pastedId(row);
    // A pasted row without a duration is reported as a fault, rather than given the default of 1.
    result = addActivity(result, { duration: '', ...(id !== undefined && { id }) });
  }
  // Predecessors come last, since they may name rows further down.
  for (const isLinks of [false, true]) {
    const named = result;
    for (const [down, texts] of cells.entries()) {
      for (const [across, text] of texts.entries()) {
        const column = columnBeside(left, across, shown);
        if (column === COLUMN.id || (column === COLUMN.predecessors) !== isLinks) continue;
        result = isLinks
          ? changePredecessors(result, top + down, readPredecessors(text, named.activities))
          : setCell(result, top + down, column, text);
      }
      if (isLinks) continue;
      // A half-pasted estimate's mean may equal the duration by chance, and must not take a chosen duration along.
      const [before, duration] = [named.activities[top + down], texts[COLUMN.duration - left]];
      if (duration !== undefined) result = setCell(result, top + down, COLUMN.duration, duration);
      else if (!followsEstimate(before) && result.activities[top + down].duration !== before.duration)
        result = changeActivity(result, top + down, { duration: before.duration });
    }
  }
  return result;
}
