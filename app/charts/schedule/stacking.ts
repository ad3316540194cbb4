import { range, sumOf } from '@core/numbers';

/** An activity's hold on one resource. */
export interface Hold {
  readonly activity: number;
  readonly from: number;
  readonly to: number;
  readonly units: number;
}

/** How the height under a hold changes while it runs, by time. Where nothing changes, the hold is one rectangle. */
type Floor = Map<number, number>;

const NOT_A_RECTANGLE = 1000;

/** A broken rectangle costs most. A step up costs more than a step down, which reads as settling. */
function costOf(floor: Floor): number {
  return floor.size === 0 ? 0 : NOT_A_RECTANGLE + sumOf(floor.values(), (change) => (change > 0 ? 3 : 2));
}

/** Puts `lower` under `hold`, or with a sign of −1 takes it away again. */
function underlay(floor: Floor, hold: Hold, lower: Hold, sign = 1): void {
  const change = (time: number, units: number) => {
    if (time <= hold.from || time >= hold.to) return;
    const total = (floor.get(time) ?? 0) + sign * units;
    if (total === 0) floor.delete(time);
    else floor.set(time, total);
  };
  change(lower.from, lower.units);
  change(lower.to, -lower.units);
}

const overlap = (a: Hold, b: Hold) => a.from < b.to && b.from < a.to;

/**
 * An order of stacking, from the bottom up. Each hold in turn goes in at the height that breaks the fewest rectangles,
 * and on top where that is no worse. Earlier holds keep their order, so a growing schedule is never reshuffled.
 */
export function stackInTurn(holds: readonly Hold[]): Hold[] {
  const stack: { hold: Hold; floor: Floor }[] = [];
  for (const hold of holds) {
    const neighbours = stack.filter((other) => overlap(other.hold, hold));
    const floor: Floor = new Map();
    for (const other of neighbours) underlay(floor, hold, other.hold);
    let best = { below: neighbours.length, cost: costOf(floor), floor: new Map(floor) };
    let costToOthers = 0;
    for (let below = neighbours.length - 1; below >= 0; below--) {
      const other = neighbours[below];
      const lifted = new Map(other.floor);
      underlay(lifted, other.hold, hold);
      costToOthers += costOf(lifted) - costOf(other.floor);
      underlay(floor, hold, other.hold, -1);
      const cost = costToOthers + costOf(floor);
      if (cost < best.cost) best = { below, cost, floor: new Map(floor) };
    }
    const above = neighbours.slice(best.below);
    for (const other of above) underlay(other.floor, other.hold, hold);
    stack.splice(above.length > 0 ? stack.indexOf(above[0]) : stack.length, 0, { hold, floor: best.floor });
  }
  return stack.map(({ hold }) => hold);
}

/** The exact search below visits every subset of a group. */
const MAX_SEARCHED = 12;

/** `stack` with each small group of overlapping holds restacked, if another order keeps more rectangles. */
export function restack(stack: readonly Hold[]): Hold[] {
  const groups: Hold[][] = [];
  let end = -Infinity;
  for (const hold of stack.toSorted((a, b) => a.from - b.from)) {
    if (hold.from >= end) groups.push([]);
    groups[groups.length - 1].push(hold);
    end = Math.max(end, hold.to);
  }
  return groups.flatMap((members) => {
    const group = stack.filter((hold) => members.includes(hold));
    return group.length > MAX_SEARCHED ? group : bestOrder(group);
  });
}

/** A hold's shape depends only on the set under it, so the best order of each subset builds on smaller ones. */
function bestOrder(group: Hold[]): Hold[] {
  const places = range(group.length);
  const known = group.map(() => new Map<number, number>());
  const neighbours = group.map((hold) => sumOf(places, (i) => (overlap(hold, group[i]) ? 1 << i : 0)));
  const costOn = (place: number, lower: number) => {
    const under = lower & neighbours[place];
    let cost = known[place].get(under);
    if (cost === undefined) {
      const floor: Floor = new Map();
      for (const i of places) if (under & (1 << i)) underlay(floor, group[place], group[i]);
      cost = costOf(floor);
      known[place].set(under, cost);
    }
    return cost;
  };
  const given = sumOf(places, (place) => costOn(place, (1 << place) - 1));
  const ceiling = given - (given % NOT_A_RECTANGLE);
  if (ceiling === 0) return group;

  const all = (1 << group.length) - 1;
  const costs = new Float64Array(all + 1).fill(ceiling);
  const tops = new Uint8Array(all + 1);
  costs[0] = 0;
  for (let lower = 0; lower < all; lower++) {
    if (costs[lower] >= ceiling) continue;
    for (const place of places) {
      const next = lower | (1 << place);
      const cost = next === lower ? Infinity : costs[lower] + costOn(place, lower);
      if (cost < costs[next]) [costs[next], tops[next]] = [cost, place];
    }
  }
  if (costs[all] >= ceiling) return group;
  const order: Hold[] = [];
  for (let left = all; left > 0; left ^= 1 << tops[left]) order.unshift(group[tops[left]]);
  return order;
}
