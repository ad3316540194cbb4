import { maxOf, minOf, range, sumOf } from '@core/numbers';
import { type Adjacency, reverseArcs, topologicalSort } from '@core/project/graph';
import type { Position } from '@core/project/model';
import { graphlib, layout } from '@dagrejs/dagre';
import { layOutChains } from './chains';
import { type Slot, squeeze } from './squeeze';

export interface LayoutArc {
  readonly from: number;
  readonly to: number;
  /** Where the arc crosses the columns between its ends. */
  readonly via: readonly Position[];
}

/** In columns and rows, from 0. The two nodes after the activities are the start and end dummies. */
export interface NetworkLayout {
  readonly nodes: readonly Position[];
  readonly arcs: readonly LayoutArc[];
  readonly columns: number;
  readonly rows: number;
  /** Too many arcs to read, so only those of the current activity are drawn. */
  readonly dense: boolean;
}

/** Dagre's time grows with the columns that arcs span. Past this it takes seconds, and soon minutes. */
const MAX_ROUTED_SPANS = 900;
/** The room that a passing arc takes in a column, in rows. */
const ARC_HEIGHT = 0.18;

export function layOutNetwork(activityPredecessors: Adjacency): NetworkLayout {
  const chains = layOutChains(activityPredecessors);
  if (chains) return chains;
  const predecessors = withDummies(activityPredecessors);
  const arcs = predecessors.flatMap((list, to) => list.map((from) => ({ from, to, via: [] })));
  const columns = earliestColumns(predecessors);
  const routed = sumOf(arcs, ({ from, to }) => columns[to] - columns[from]) <= MAX_ROUTED_SPANS;
  const placed = routed
    ? routeWithDagre(predecessors.length, arcs)
    : { nodes: stackColumns(predecessors, columns), arcs };

  const points = [...placed.nodes, ...placed.arcs.flatMap(({ via }) => via)];
  const top = minOf(points, ({ y }) => y);
  const bottom = maxOf(points, ({ y }) => y);
  // The first activity reads best at the top.
  const flip = placed.nodes[0].y > (top + bottom) / 2;
  const settle = ({ x, y }: Position) => ({ x, y: flip ? bottom - y : y - top });
  return {
    nodes: placed.nodes.map(settle),
    arcs: placed.arcs.map((arc) => ({ ...arc, via: arc.via.map(settle) })),
    columns: maxOf(points, ({ x }) => x) + 1,
    rows: bottom - top + 1,
    dense: !routed && arcs.length > 500,
  };
}

function withDummies(predecessors: Adjacency): Adjacency {
  const successors = reverseArcs(predecessors);
  const start = predecessors.length;
  const last = range(start).filter((activity) => successors[activity].length === 0);
  return [...predecessors.map((list) => (list.length > 0 ? list : [start])), [], last];
}

function earliestColumns(predecessors: Adjacency): number[] {
  const columns = predecessors.map(() => 0);
  for (const node of topologicalSort(predecessors)) columns[node] = maxOf(predecessors[node], (i) => columns[i] + 1, 0);
  return columns;
}

function routeWithDagre(nodeCount: number, arcs: readonly LayoutArc[]): Pick<NetworkLayout, 'nodes' | 'arcs'> {
  const unit = 100;
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', ranksep: unit, nodesep: 10, edgesep: 14 });
  for (const node of range(nodeCount)) graph.setNode(String(node), { width: unit, height: unit - 10 });
  for (const { from, to } of arcs) graph.setEdge(String(from), String(to), {});
  layout(graph);
  const slotAt = ({ x, y }: Position, height: number): Slot => ({
    x: (x - unit / 2) / (2 * unit),
    y,
    height,
    neighbours: [],
  });
  const nodes = range(nodeCount).map((node) => slotAt(graph.node(String(node)), 1));
  const routes = arcs.map(({ from, to }) => {
    const points: Position[] = graph.edge(String(from), String(to)).points;
    const via = points
      .slice(1, -1)
      .map((point) => slotAt(point, ARC_HEIGHT))
      .filter(({ x }) => Number.isInteger(x));
    const path = [nodes[from], ...via, nodes[to]];
    for (const [place, slot] of path.slice(1).entries()) {
      slot.neighbours.push(path[place]);
      path[place].neighbours.push(slot);
    }
    return { from, to, via };
  });
  squeeze([...nodes, ...routes.flatMap(({ via }) => via)]);
  return { nodes, arcs: routes };
}

/** Linear in the arcs: each column is ordered by the mean row of its predecessors, and centred. */
function stackColumns(predecessors: Adjacency, columns: readonly number[]): Position[] {
  const members: number[][] = range(maxOf(columns, (column) => column) + 1).map(() => []);
  for (const [node, column] of columns.entries()) members[column].push(node);
  const rows = columns.map(() => 0);
  for (const column of members) {
    const pull = column.map((node) => sumOf(predecessors[node], (i) => rows[i]) / (predecessors[node].length || 1));
    for (const [row, place] of range(column.length)
      .sort((a, b) => pull[a] - pull[b])
      .entries()) {
      rows[column[place]] = row - (column.length - 1) / 2;
    }
  }
  return columns.map((x, node) => ({ x, y: rows[node] }));
}
