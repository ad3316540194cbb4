import { range, sumOf } from '../../numbers';
import type { Random } from '../../random';

/** ProGen's usual number of activities without a predecessor, and without a successor. */
const ENDS = 3;
/** Above this many arcs per activity, random arcs soon make every further arc redundant, so layers are used. */
const DENSE = 3;
const TRIES_FOR_A_SUCCESSOR = 30;
const TRIES_FOR_AN_ARC = 1000;

/** The predecessors of `size` activities: exactly `arcs` arcs, each to a higher number, and none redundant. */
export function randomNetwork(size: number, arcs: number, random: Random): number[][] {
  return (arcs <= DENSE * size ? grownNetwork(size, arcs, random) : undefined) ?? layeredNetwork(size, arcs, random);
}

/** As ProGen does it: a predecessor for each activity, then a successor for each, then arcs anywhere. */
function grownNetwork(size: number, arcs: number, random: Random): number[][] | undefined {
  const network = new Network(size);
  const ends = Math.min(ENDS, Math.ceil(size / 4));
  for (const to of random.shuffled(range(size).slice(ends)).slice(0, arcs)) {
    network.add(random.below(Math.min(to, size - ends)), to);
  }
  for (const from of random.shuffled(range(size - ends))) {
    for (let tries = 0; tries < TRIES_FOR_A_SUCCESSOR; tries++) {
      if (network.arcs === arcs || network.successors[from].length > 0) break;
      network.addUnlessRedundant(from, random.between(Math.max(from + 1, ends), size - 1));
    }
  }
  for (let misses = 0; network.arcs < arcs; ) {
    const [from, to] = [random.below(size - ends), random.between(ends, size - 1)];
    misses = from < to && network.addUnlessRedundant(from, to) ? 0 : misses + 1;
    if (misses === TRIES_FOR_AN_ARC) return undefined;
  }
  return network.predecessors;
}

class Network {
  readonly predecessors: number[][];
  readonly successors: number[][];
  arcs = 0;
  /** For each activity, the number of the last traversal that reached it. This saves clearing a visited set. */
  private readonly reachedBy: Int32Array;
  private walks = 0;

  constructor(size: number) {
    this.predecessors = range(size).map(() => []);
    this.successors = range(size).map(() => []);
    this.reachedBy = new Int32Array(size);
  }

  add(from: number, to: number): void {
    this.successors[from].push(to);
    this.predecessors[to].push(from);
    this.arcs++;
  }

  /** Adds the arc unless a path already implies it, or it would make another arc redundant. */
  addUnlessRedundant(from: number, to: number): boolean {
    if (this.walk(from, this.successors, to).includes(to)) return false;
    const before = this.walk(from, this.predecessors);
    this.walk(to, this.successors);
    const isAfter = (activity: number) => this.reachedBy[activity] === this.walks;
    if (before.some((activity) => this.successors[activity].some(isAfter))) return false;
    this.add(from, to);
    return true;
  }

  private walk(start: number, neighbours: readonly number[][], highest = Infinity): number[] {
    const walk = ++this.walks;
    const reached = [start];
    this.reachedBy[start] = walk;
    for (const activity of reached) {
      for (const next of neighbours[activity]) {
        if (next > highest || this.reachedBy[next] === walk) continue;
        this.reachedBy[next] = walk;
        reached.push(next);
      }
    }
    return reached;
  }
}

/**
 * Builds a dense network from layers. Arcs between neighbouring layers are never redundant, and two layers allow the
 * most arcs possible.
 */
function layeredNetwork(size: number, arcs: number, random: Random): number[][] {
  const layersOf = (count: number) => {
    const edge = (layer: number) => Math.floor((layer * size) / count);
    return range(count).map((layer) => range(edge(layer + 1) - edge(layer)).map((place) => edge(layer) + place));
  };
  const roomIn = (layers: number[][]) =>
    sumOf(range(layers.length - 1), (k) => layers[k].length * layers[k + 1].length);
  let count = Math.max(2, Math.round(Math.sqrt(size)));
  // With room for twice as many arcs as needed, their choice is still random.
  while (count > 2 && roomIn(layersOf(count)) < 2 * arcs) count--;
  const layers = layersOf(count);

  // The arcs that give every activity a neighbour in the layers beside it are taken first.
  const linking: number[] = [];
  const others: number[] = [];
  for (const k of range(count - 1)) {
    const [left, right] = [random.shuffled(layers[k]), random.shuffled(layers[k + 1])];
    for (const [i, from] of left.entries()) {
      for (const [j, to] of right.entries()) {
        (i % right.length === j || j % left.length === i ? linking : others).push(from * size + to);
      }
    }
  }
  const predecessors = range(size).map((): number[] => []);
  for (const arc of linking.concat(random.shuffled(others)).slice(0, arcs)) {
    predecessors[arc % size].push(Math.floor(arc / size));
  }
  return predecessors;
}
