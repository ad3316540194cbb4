import { type Adjacency, reverseArcs } from '@core/project/graph';
import type { Position } from '@core/project/model';
import type { NetworkLayout } from './layout';

/** A larger network may be too dense to draw, and is left to the worker. */
const MAX_ACTIVITIES = 100;

/** Separate chains of one length, as in the chapter's example, get a row each. Undefined for any other network. */
export function layOutChains(predecessors: Adjacency): NetworkLayout | undefined {
  if (predecessors.length > MAX_ACTIVITIES) return undefined;
  const successors = reverseArcs(predecessors);
  if ([...predecessors, ...successors].some((list) => list.length > 1)) return undefined;
  const chains = predecessors.flatMap((list, first) => (list.length === 0 ? [[first]] : []));
  // The loop also visits what it appends.
  for (const chain of chains) for (const activity of chain) chain.push(...successors[activity]);
  const length = chains[0]?.length;
  if (!length || chains.some((chain) => chain.length !== length)) return undefined;

  const nodes: Position[] = [];
  for (const [y, chain] of chains.entries()) for (const [place, j] of chain.entries()) nodes[j] = { x: place + 1, y };
  const middle = (chains.length - 1) / 2;
  nodes.push({ x: 0, y: middle }, { x: length + 1, y: middle });
  const start = predecessors.length;
  const arcs = [
    ...predecessors.map(([from = start], to) => ({ from, to, via: [] })),
    ...successors.flatMap((list, from) => (list.length === 0 ? [{ from, to: start + 1, via: [] }] : [])),
  ];
  return { nodes, arcs, columns: length + 2, rows: chains.length, dense: false };
}
