import { range } from '../numbers';

export type Adjacency = readonly (readonly number[])[];

export function reverseArcs(neighbours: Adjacency): number[][] {
  const reversed: number[][] = neighbours.map(() => []);
  neighbours.forEach((list, node) => {
    for (const neighbour of list) reversed[neighbour].push(node);
  });
  return reversed;
}

/** Leaves out the nodes on a cycle, and all their successors. */
export function topologicalSort(predecessors: Adjacency): number[] {
  const successors = reverseArcs(predecessors);
  const open = predecessors.map((list) => list.length);
  const order = range(predecessors.length).filter((node) => open[node] === 0);
  for (const node of order) {
    for (const successor of successors[node]) if (--open[successor] === 0) order.push(successor);
  }
  return order;
}

/** The nodes of one cycle in the direction of its arcs, from its lowest node. */
export function findCycle(predecessors: Adjacency): number[] | undefined {
  const sorted = new Set(topologicalSort(predecessors));
  const unsorted = (node: number) => !sorted.has(node);
  // Every unsorted node has an unsorted predecessor, so following predecessors must end in a cycle.
  const walk = new Set<number>();
  let node = range(predecessors.length).find(unsorted);
  while (node !== undefined && !walk.has(node)) {
    walk.add(node);
    node = predecessors[node].find(unsorted);
  }
  if (node === undefined) return undefined;
  const visited = [...walk];
  const cycle = visited.slice(visited.indexOf(node)).reverse();
  const lowest = cycle.indexOf(Math.min(...cycle));
  return [...cycle.slice(lowest), ...cycle.slice(0, lowest)];
}
