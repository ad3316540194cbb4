import { maxOf, range, sumOf } from '@core/numbers';

/** An activity's hold on one resource. */
export interface Hold {
  readonly activity: number;
  readonly from: number;
  readonly to: number;
  readonly units: number;
}

/** A hold, or a piece of one, at its height in the profile. */
export interface Block extends Hold {
  readonly bottom: number;
}

type Gap = readonly [bottom: number, top: number];

/** Comparisons that one profile may spend on avoiding splits. It keeps packing within a few milliseconds. */
const EFFORT = 120_000;

/**
 * Stacks the holds under `capacity` with one rectangle each where a stacking is found that allows it.
 * Holds that come first in the list lie lowest, so that a schedule shown in that order grows from the axis.
 * Only overloads reach above the capacity.
 */
export function packBlocks(holds: readonly Hold[], capacity: number): Block[] {
  return separateStretches(holds).flatMap((stretch) =>
    packStretch(stretch, capacity, (EFFORT * stretch.length) / holds.length),
  );
}

/** Groups that share no time, each in the order of `holds`. */
function separateStretches(holds: readonly Hold[]): Hold[][] {
  const stretches: number[][] = [];
  let end = -Infinity;
  for (const index of range(holds.length).sort((a, b) => holds[a].from - holds[b].from)) {
    if (holds[index].from >= end) stretches.push([]);
    stretches[stretches.length - 1].push(index);
    end = Math.max(end, holds[index].to);
  }
  return stretches.map((stretch) => stretch.sort((a, b) => a - b).map((index) => holds[index]));
}

function packStretch(holds: readonly Hold[], capacity: number, effort: number): Block[] {
  const neighbours = findNeighbours(holds);
  const roundCost = sumOf(neighbours, ({ length }) => length + 1);
  // The lowest fit gives the best stacking for some order. A hold that finds no room moves up that order.
  let order = range(holds.length);
  let best = stackInOrder(holds, neighbours, order, capacity);
  let latest = best;
  for (let round = 1; best.unplaced.length > 0 && round * roundCost < effort && round < 300; round++) {
    order = [...order];
    for (const index of latest.unplaced) {
      const place = order.indexOf(index);
      order.splice(place, 1);
      order.splice(Math.floor(place * ((round * 0.618) % 1)), 0, index);
    }
    latest = stackInOrder(holds, neighbours, order, capacity);
    if (latest.unplaced.length < best.unplaced.length) best = latest;
  }

  const { pieces, unplaced } = best;
  for (const index of unplaced)
    pieces[index] = splitIntoGaps(
      holds[index],
      neighbours[index].flatMap((other) => pieces[other]),
      capacity,
    );
  return pieces.flat();
}

/** For each hold, those that overlap it in time. */
function findNeighbours(holds: readonly Hold[]): number[][] {
  const neighbours: number[][] = holds.map(() => []);
  let running: number[] = [];
  for (const index of range(holds.length).sort((a, b) => holds[a].from - holds[b].from)) {
    running = running.filter((other) => holds[other].to > holds[index].from);
    for (const other of running) {
      neighbours[other].push(index);
      neighbours[index].push(other);
    }
    running.push(index);
  }
  return neighbours;
}

function stackInOrder(holds: readonly Hold[], neighbours: number[][], order: readonly number[], capacity: number) {
  const pieces: Block[][] = holds.map(() => []);
  const unplaced: number[] = [];
  for (const index of order) {
    const { activity, from, to, units } = holds[index];
    const placed: Block[] = [];
    for (const other of neighbours[index]) if (pieces[other].length > 0) placed.push(pieces[other][0]);
    const gap = gapsBetween(placed, capacity).find(([bottom, top]) => top - bottom >= units);
    if (gap) pieces[index] = [{ activity, from, to, units, bottom: gap[0] }];
    else unplaced.push(index);
  }
  return { pieces, unplaced };
}

function gapsBetween(blocks: Block[], ceiling: number): Gap[] {
  const gaps: Gap[] = [];
  let level = 0;
  for (const { bottom, units } of blocks.sort((a, b) => a.bottom - b.bottom)) {
    if (bottom > level) gaps.push([level, Math.min(bottom, ceiling)]);
    level = Math.max(level, bottom + units);
    if (level >= ceiling) return gaps;
  }
  return [...gaps, [level, ceiling]];
}

/** Fills the room that `others` leave, slice by slice, and joins the pieces that line up. */
function splitIntoGaps(hold: Hold, others: readonly Block[], capacity: number): Block[] {
  const inside = others.flatMap(({ from, to }) => [from, to]).filter((time) => time > hold.from && time < hold.to);
  const cuts = [...new Set([hold.from, hold.to, ...inside])].sort((a, b) => a - b);
  const pieces: Block[] = [];
  const place = (from: number, to: number, bottom: number, units: number) => {
    const before = pieces.findIndex((piece) => piece.to === from && piece.bottom === bottom && piece.units === units);
    if (before >= 0) pieces[before] = { ...pieces[before], to };
    else pieces.push({ activity: hold.activity, from, to, bottom, units });
  };
  for (const [slice, from] of cuts.slice(0, -1).entries()) {
    const to = cuts[slice + 1];
    const present = others.filter((other) => other.from < to && other.to > from);
    const used = sumOf(present, ({ units }) => units);
    const ceiling = maxOf(present, ({ bottom, units }) => bottom + units, Math.max(capacity, used + hold.units));
    const gaps = gapsBetween(present, ceiling);
    const roomy = gaps.filter(([bottom, top]) => top - bottom >= hold.units);
    const last = pieces.at(-1)?.bottom ?? -1;
    if (roomy.some(([bottom, top]) => bottom <= last && last + hold.units <= top)) {
      place(from, to, last, hold.units);
      continue;
    }
    let left = hold.units;
    for (const [bottom, top] of roomy.length > 0 ? roomy : gaps) {
      if (left > 0) place(from, to, bottom, Math.min(left, top - bottom));
      left -= top - bottom;
    }
  }
  return pieces;
}
