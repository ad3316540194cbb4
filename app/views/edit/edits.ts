import { LIMITS } from '@core/limits';
import { memoize } from '@core/memo';
import type { Draft, DraftActivity, DraftResource } from '@core/project/draft';
import type { Position } from '@core/project/model';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

export const arcKey = ({ from, to }: Arc) => `${from}>${to}`;

/** Maps each id to its row. A duplicate id maps to its first row. */
export const rowById = memoize(
  ({ activities }: Draft): ReadonlyMap<string, number> =>
    new Map(activities.map(({ id }, row) => [id, row] as const).reverse()),
);

/** Each activity's predecessors as row numbers. Unknown ids are left out. */
export const predecessorRows = memoize((draft: Draft) =>
  draft.activities.map(({ predecessors }) => [...new Set(predecessors.flatMap((id) => rowById(draft).get(id) ?? []))]),
);

export function changeActivity(draft: Draft, row: number, change: Partial<DraftActivity>): Draft {
  return { ...draft, activities: draft.activities.with(row, { ...draft.activities[row], ...change }) };
}

/** Continues the series of the last id: 7 → 8, C → D, T9 → T10. */
export function nextId(draft: Draft): string {
  let id = draft.activities.at(-1)?.id ?? '0';
  do {
    const [, stem, digits] = /^(.*?)(\d{1,9})$/s.exec(id) ?? [];
    if (digits) id = stem + String(Number(digits) + 1).padStart(digits.length, '0');
    else id = /^[A-Ya-y]$/.test(id) ? String.fromCharCode(id.charCodeAt(0) + 1) : String(draft.activities.length + 1);
  } while (rowById(draft).has(id));
  return id;
}

/** At the limit nothing is added, because a larger draft could not be opened again. */
export function addActivity(draft: Draft, fields: Partial<DraftActivity> = {}): Draft {
  if (draft.activities.length >= LIMITS.activities) return draft;
  const activity = {
    id: nextId(draft),
    name: '',
    duration: 1,
    demands: draft.resources.map(() => 0),
    predecessors: [],
  };
  return { ...draft, activities: [...draft.activities, { ...activity, ...fields }] };
}

/**
 * Changes an activity's id and the arcs that name it. If the new id is empty or either id is a duplicate, the arcs are
 * ambiguous and stay as they are.
 */
export function changeId(draft: Draft, row: number, id: string): Draft {
  const old = draft.activities[row].id;
  const shared = draft.activities.some((other, index) => index !== row && (other.id === id || other.id === old));
  const renamed = changeActivity(draft, row, { id });
  if (shared || id === '') return renamed;
  return mapPredecessors(renamed, (ids) =>
    ids.includes(old) ? ids.map((other) => (other === old ? id : other)) : ids,
  );
}

function mapPredecessors(draft: Draft, change: (ids: readonly string[], row: number) => readonly string[]): Draft {
  const activities = draft.activities.map((activity, row) => {
    const predecessors = change(activity.predecessors, row);
    return predecessors === activity.predecessors ? activity : { ...activity, predecessors };
  });
  return { ...draft, activities };
}

/** Removes activities with their arcs, and further arcs by their keys. */
export function remove(draft: Draft, rows: ReadonlySet<number>, arcs: ReadonlySet<string>): Draft {
  const remainingIds = new Set(draft.activities.filter((_, row) => !rows.has(row)).map(({ id }) => id));
  const stays = (id: string, to: number) => {
    const from = rowById(draft).get(id);
    return from === undefined || (remainingIds.has(id) && !arcs.has(arcKey({ from, to })));
  };
  const { activities } = mapPredecessors(draft, (ids, to) => ids.filter((id) => stays(id, to)));
  return { ...draft, activities: activities.filter((_, row) => !rows.has(row)) };
}

/** The shortest cycle that the arc would close, as rows from `to` to `from`. */
function cycleClosedBy(draft: Draft, { from, to }: Arc): number[] | undefined {
  const next = new Map<number, number | undefined>([[from, undefined]]);
  for (const row of next.keys()) {
    for (const predecessor of predecessorRows(draft)[row]) if (!next.has(predecessor)) next.set(predecessor, row);
  }
  if (!next.has(to)) return undefined;
  const cycle: number[] = [];
  for (let row: number | undefined = to; row !== undefined; row = next.get(row)) cycle.push(row);
  return cycle;
}

/** Sets the predecessors of `row`, but leaves out new ones that would close a cycle and returns the first such cycle. */
export function setPredecessors(draft: Draft, row: number, ids: readonly string[]): { draft: Draft; cycle?: number[] } {
  let cycle: number[] | undefined;
  const predecessors = [...new Set(ids)].filter((id) => {
    const from = rowById(draft).get(id);
    if (from === undefined || draft.activities[row].predecessors.includes(id)) return true;
    const closed = cycleClosedBy(draft, { from, to: row });
    cycle ??= closed;
    return !closed;
  });
  const before = draft.activities[row].predecessors;
  const same = predecessors.length === before.length && predecessors.every((id, place) => id === before[place]);
  return { draft: same ? draft : changeActivity(draft, row, { predecessors }), cycle };
}

export function addResource(draft: Draft): Draft {
  let number = draft.resources.length + 1;
  while (draft.resources.some(({ name }) => name === `Resource ${number}`)) number++;
  return {
    ...draft,
    resources: [...draft.resources, { name: `Resource ${number}`, capacity: 1 }],
    activities: draft.activities.map((activity) => ({ ...activity, demands: [...activity.demands, 0] })),
  };
}

export function changeResource(draft: Draft, resource: number, change: Partial<DraftResource>): Draft {
  return { ...draft, resources: draft.resources.with(resource, { ...draft.resources[resource], ...change }) };
}

export function removeResource(draft: Draft, resource: number): Draft {
  return {
    ...draft,
    resources: draft.resources.toSpliced(resource, 1),
    activities: draft.activities.map((activity) => ({ ...activity, demands: activity.demands.toSpliced(resource, 1) })),
  };
}

/** Pins every activity, so that none moves when the arcs change later. */
export function pinPositions(draft: Draft, positions: readonly Position[]): Draft {
  const rounded = ({ x, y }: Position) => ({ x: Math.round(x), y: Math.round(y) });
  return {
    ...draft,
    activities: draft.activities.map((activity, row) => ({ ...activity, position: rounded(positions[row]) })),
  };
}

export function unpinPositions(draft: Draft): Draft {
  if (!draft.activities.some(({ position }) => position)) return draft;
  return { ...draft, activities: draft.activities.map(({ position: _, ...activity }) => activity) };
}
