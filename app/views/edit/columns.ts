import { joinPredecessors, parseAmount, splitPredecessors } from '@core/formats/table/cells';
import { LIMITS } from '@core/limits';
import type { Draft, DraftActivity } from '@core/project/draft';
import type { Fault } from '@core/project/validate';
import { addActivity, addResource, changeActivity, changeId, rowById } from './edits';

/** The table's columns, in the order of the CSV that we write. One column per resource follows. */
export const COLUMN = { id: 0, name: 1, duration: 2, predecessors: 3, firstDemand: 4 } as const;

export function cellText({ id, name = '', duration, predecessors, demands }: DraftActivity, column: number): string {
  if (column === COLUMN.predecessors) return joinPredecessors(predecessors);
  return String([id, name, duration][column] ?? demands[column - COLUMN.firstDemand]);
}

export function columnOfFault({ field, resource = 0 }: Fault): number {
  if (field === 'demand' || field === 'capacity') return COLUMN.firstDemand + resource;
  return field === 'size' || field === 'release' ? COLUMN.id : COLUMN[field];
}

/** A predecessor may be given by its id in any letter case, or by its name. */
export function readPredecessors(draft: Draft, text: string): string[] {
  return splitPredecessors(text, (word) => {
    if (rowById(draft).has(word)) return word;
    const wanted = word.toLowerCase();
    const matches = draft.activities.filter(
      ({ id, name }) => id.toLowerCase() === wanted || name?.toLowerCase() === wanted,
    );
    return matches.length === 1 ? matches[0].id : undefined;
  });
}

export function setCell(draft: Draft, row: number, column: number, text: string): Draft {
  switch (column) {
    case COLUMN.id:
      return changeId(draft, row, text.trim());
    case COLUMN.name:
      return changeActivity(draft, row, { name: text.trim() });
    case COLUMN.duration:
      return changeActivity(draft, row, { duration: parseAmount(text) });
    case COLUMN.predecessors:
      return changeActivity(draft, row, { predecessors: readPredecessors(draft, text) });
    default: {
      const demand = text.trim() === '' ? 0 : parseAmount(text);
      return changeActivity(draft, row, {
        demands: draft.activities[row].demands.with(column - COLUMN.firstDemand, demand),
      });
    }
  }
}

/** Why `cells` cannot be pasted there, if the project would pass a limit. */
export function pasteRefusal(cells: readonly (readonly string[])[], top: number, left: number): string | undefined {
  if (top + cells.length > LIMITS.activities) return `A project can have ${LIMITS.activities} activities at most.`;
  const tooWide = cells.some(({ length }) => left + length - COLUMN.firstDemand > LIMITS.resources);
  return tooWide ? `A project can have ${LIMITS.resources} resources at most.` : undefined;
}

/** Fills cells from (`top`, `left`) as a spreadsheet does, and adds the rows and resources that they need. */
export function pasteCells(draft: Draft, cells: readonly (readonly string[])[], top: number, left: number): Draft {
  let result = draft;
  while (cells.some(({ length }) => left + length > COLUMN.firstDemand + result.resources.length))
    result = addResource(result);
  // The ids are set all at once, because one by one they could collide with those still to be replaced.
  const pastedId = (row: number) => (left === COLUMN.id ? cells[row - top]?.[0].trim() : undefined);
  const renamed = new Map(result.activities.map(({ id }, row) => [id, pastedId(row) || id]));
  const activities = result.activities.map((activity, row) => ({
    ...activity,
    id: pastedId(row) ?? activity.id,
    predecessors: activity.predecessors.map((id) => renamed.get(id) ?? id),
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
        const column = left + across;
        if (column === COLUMN.id || (column === COLUMN.predecessors) !== isLinks) continue;
        result = isLinks
          ? changeActivity(result, top + down, { predecessors: readPredecessors(named, text) })
          : setCell(result, top + down, column, text);
      }
    }
  }
  return result;
}
