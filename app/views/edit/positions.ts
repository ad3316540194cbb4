import type { NetworkLayout } from '@app/charts/network/layout';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { maxOf, range } from '@core/numbers';
import type { Draft } from '@core/project/draft';
import { type Adjacency, topologicalSort } from '@core/project/graph';
import type { Position } from '@core/project/model';
import { useCallback, useMemo } from 'react';
import { arcKey, predecessorRows } from './edits';

export const CARD = { width: 136, height: 54 };
export const PITCH = { x: 184, y: 70 };
/** Leaves room between the cards for a label such as "FF−0.5". */
const LABELLED_PITCH = 216;

export interface CanvasLayout {
  /** The top left corner of each activity's card. */
  readonly positions: readonly Position[];
  /** Where arcs pass between cards, as long as none is placed by hand. */
  readonly routes: ReadonlyMap<string, readonly Position[]>;
  /** From one column of the automatic layout to the next. */
  readonly pitch: number;
  /** Whether the positions are final: the automatic layout has finished, or the user placed the cards. */
  readonly settled: boolean;
}

/** Activities follow the tidy layout until one is placed by hand. After that nothing moves by itself. */
export function useCanvasLayout(draft: Draft): CanvasLayout {
  const automatic = draft.activities.length > 0 && draft.activities.every(({ position }) => !position);
  // Compared as JSON, so that typing a name or a duration does not restart the layout.
  const network = useMemo(() => JSON.stringify(withoutCycles(predecessorRows(draft))), [draft]);
  const job: WorkerJob<NetworkLayout> = useCallback((api) => api.layOutNetwork(JSON.parse(network)), [network]);
  const { value, stale } = useWorkerResult(automatic ? job : undefined);
  const layout = automatic ? value : undefined;

  const pitch = draft.activities.some(({ links }) => links) ? LABELLED_PITCH : PITCH.x;
  const corner = useCallback(({ x, y }: Position) => ({ x: (x - 1) * pitch, y: y * PITCH.y }), [pitch]);

  const routes = useMemo(() => {
    const middle = (point: Position) => ({ x: corner(point).x + CARD.width / 2, y: corner(point).y + CARD.height / 2 });
    return new Map(
      stale ? [] : layout?.arcs.filter(({ via }) => via.length > 0).map((arc) => [arcKey(arc), arc.via.map(middle)]),
    );
  }, [layout, stale, corner]);
  const positions = useMemo(() => {
    const laidOut = layout?.nodes.slice(0, -2).map(corner) ?? [];
    return placeTheRest(
      draft.activities.map(({ position }, row) => position ?? laidOut[row]),
      JSON.parse(network),
    );
  }, [draft, layout, network, corner]);
  return { positions, routes, pitch, settled: !automatic || !stale };
}

/**
 * The layered layout needs an acyclic network, but a draft may have cycles. Drops the arcs that point backwards in a
 * partial topological order.
 */
function withoutCycles(predecessors: Adjacency): Adjacency {
  const order = [...new Set([...topologicalSort(predecessors), ...range(predecessors.length)])];
  const rank = new Map(order.map((node, place) => [node, place]));
  return predecessors.map((list, node) => list.filter((other) => (rank.get(other) ?? 0) < (rank.get(node) ?? 0)));
}

/** Puts each activity without a position to the right of its predecessors, in the first free place down from there. */
function placeTheRest(known: readonly (Position | undefined)[], predecessors: Adjacency): Position[] {
  const positions = [...known];
  const cellOf = (x: number, y: number) => `${Math.round(x / PITCH.x)} ${Math.round(y / PITCH.y)}`;
  const taken = new Set<string>();
  const occupy = ({ x, y }: Position) => {
    for (const dx of [-0.3, 0.3]) for (const dy of [-0.4, 0.4]) taken.add(cellOf(x + dx * PITCH.x, y + dy * PITCH.y));
  };
  if (known.includes(undefined)) for (const position of known) if (position) occupy(position);
  const lowest = new Map<number, number>();
  for (const node of topologicalSort(predecessors)) {
    if (positions[node]) continue;
    const before = predecessors[node].flatMap((other) => positions[other] ?? []);
    const x =
      Math.round(maxOf(before, (position) => position.x / PITCH.x + 1, before.length ? -Infinity : 0)) * PITCH.x;
    let y = Math.round((lowest.get(x) ?? before[0]?.y ?? 0) / PITCH.y) * PITCH.y;
    while (taken.has(cellOf(x, y))) y += PITCH.y;
    lowest.set(x, y);
    positions[node] = { x, y };
    occupy({ x, y });
  }
  return positions as Position[];
}
