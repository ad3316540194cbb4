import type { Predecessors } from '@core/formats/table/predecessors-cell';
import { LIMITS } from '@core/limits';
import { memoize } from '@core/memo';
import type { Amount, Draft, DraftActivity, DraftLink, DraftResource } from '@core/project/draft';
import { isPlainLink, predecessorIds, statedLinks } from '@core/project/links';
import type { Position } from '@core/project/model';

export interface Arc {
  readonly from: number;
  readonly to: number;
}

export const arcKey = ({ from, to }: Arc) => `${from}>${to}`;

export function arcOfKey(key: string): Arc {
  const [from, to] = key.split('>').map(Number);
  return { from, to };
}

/** Maps each id to its row. A duplicate id maps to its first row. */
export const rowById = memoize(
  ({ activities }: Draft): ReadonlyMap<string, number> =>
    new Map(activities.map(({ id }, row) => [id, row] as const).reverse()),
);

/** Each activity's predecessors as row numbers. Unknown ids are left out. */
export const predecessorRows = memoize((draft: Draft) =>
  draft.activities.map((activity) => [
    ...new Set(predecessorIds(activity).flatMap((id) => rowById(draft).get(id) ?? [])),
  ]),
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
  return mapPredecessors(renamed, (other) => (other === old ? id : other));
}

/** Leaves out an empty `links`, so that a project whose last lag is removed is stored as a plain one. */
function withPredecessors(
  { links: _, ...activity }: DraftActivity,
  { predecessors, links }: Predecessors,
): DraftActivity {
  return { ...activity, predecessors, ...(links?.length ? { links } : {}) };
}

export function changePredecessors(draft: Draft, row: number, stated: Predecessors): Draft {
  return { ...draft, activities: draft.activities.with(row, withPredecessors(draft.activities[row], stated)) };
}

/** Gives each link, of whatever type, the predecessor that `change` returns. A link without one is dropped. */
function mapLinks({ predecessors, links }: Predecessors, change: (id: string) => string | undefined): Predecessors {
  return {
    predecessors: predecessors.flatMap((id) => change(id) ?? []),
    links: links?.flatMap((link) => {
      const predecessor = change(link.predecessor);
      return predecessor === undefined ? [] : { ...link, predecessor };
    }),
  };
}

export function mapPredecessors(draft: Draft, change: (id: string, row: number) => string | undefined): Draft {
  const activities = draft.activities.map((activity, row) =>
    predecessorIds(activity).every((id) => change(id, row) === id)
      ? activity
      : withPredecessors(
          activity,
          mapLinks(activity, (id) => change(id, row)),
        ),
  );
  return { ...draft, activities };
}

/** The links that an arc stands for. None if there is no such arc. */
export function linksOfArc({ activities }: Draft, { from, to }: Arc): DraftLink[] {
  if (!activities[from] || !activities[to]) return [];
  return statedLinks(activities[to]).filter(({ predecessor }) => predecessor === activities[from].id);
}

/** Several links stay together in `links`, even a plain one, so that they keep their order while one is edited. */
export function setLinksOfArc(draft: Draft, { from, to }: Arc, links: readonly DraftLink[]): Draft {
  const { id } = draft.activities[from];
  const others = mapLinks(draft.activities[to], (other) => (other === id ? undefined : other));
  return changePredecessors(
    draft,
    to,
    links.length > 0 && links.every(isPlainLink)
      ? { ...others, predecessors: [...others.predecessors, id] }
      : { ...others, links: [...(others.links ?? []), ...links] },
  );
}

export function setRelease(draft: Draft, row: number, release: Amount): Draft {
  const { release: _, ...activity } = draft.activities[row];
  return { ...draft, activities: draft.activities.with(row, release === 0 ? activity : { ...activity, release }) };
}

/** Removes activities with their arcs, and further arcs by their keys. */
export function remove(draft: Draft, rows: ReadonlySet<number>, arcs: ReadonlySet<string>): Draft {
  const remainingIds = new Set(draft.activities.filter((_, row) => !rows.has(row)).map(({ id }) => id));
  const stays = (id: string, to: number) => {
    const from = rowById(draft).get(id);
    return from === undefined || (remainingIds.has(id) && !arcs.has(arcKey({ from, to })));
  };
  const { activities } = mapPredecessors(draft, (id, to) => (stays(id, to) ? id : undefined));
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
export function setPredecessors(draft: Draft, row: number, stated: Predecessors): { draft: Draft; cycle?: number[] } {
  const before = draft.activities[row];
  const known = new Set(predecessorIds(before));
  let cycle: number[] | undefined;
  const allowed = mapLinks(stated, (id) => {
    const from = rowById(draft).get(id);
    const closed = from === undefined || known.has(id) ? undefined : cycleClosedBy(draft, { from, to: row });
    cycle ??= closed;
    return closed ? undefined : id;
  });
  const same = JSON.stringify(statedLinks(allowed)) === JSON.stringify(statedLinks(before));
  return { draft: same ? draft : changePredecessors(draft, row, allowed), cycle };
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
