import type { Random } from '../random';

/**
 * The predecessors of each activity in a connected network of columns, numbered from left to right.
 * Arcs join neighbouring columns and keep their order, so none is redundant and none need cross.
 */
export function drawNetwork(size: number, random: Random): number[][] {
  for (;;) {
    const predecessors: number[][] = Array.from({ length: size }, () => []);
    const columns = drawColumns(size, random);
    columns.slice(1).forEach((right, place) => {
      for (const [from, to] of drawArcs(columns[place], right, random)) predecessors[to].push(from);
    });
    if (isConnected(predecessors)) return predecessors;
  }
}

/** Splits the activities into columns of two or three. The last column takes the rest. */
function drawColumns(size: number, random: Random): number[][] {
  const columns = [];
  for (let first = 0; first < size; ) {
    const length = Math.min(random.between(2, 3), size - first);
    columns.push(Array.from({ length }, (_, row) => first + row));
    first += length;
  }
  return columns;
}

/** Joins two columns by moving down both together, so that no arcs cross. */
function drawArcs(left: readonly number[], right: readonly number[], random: Random): [number, number][] {
  const arcs: [number, number][] = [[left[0], right[0]]];
  for (let from = 0, to = 0; from < left.length - 1 || to < right.length - 1; ) {
    const [down, across] = random.pick([
      [1, 0],
      [0, 1],
      [1, 1],
      [1, 1],
    ]);
    if (from + down === left.length || to + across === right.length) continue;
    from += down;
    to += across;
    arcs.push([left[from], right[to]]);
  }
  return arcs;
}

function isConnected(predecessors: readonly (readonly number[])[]): boolean {
  const reached = new Set([0]);
  for (const activity of reached) {
    for (const predecessor of predecessors[activity]) reached.add(predecessor);
    for (const [other, before] of predecessors.entries()) if (before.includes(activity)) reached.add(other);
  }
  return reached.size === predecessors.length;
}
