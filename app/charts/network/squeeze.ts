import { clamp, maxOf, sumOf } from '@core/numbers';

/** A node, or the point where an arc passes through a column. */
export interface Slot {
  readonly x: number;
  y: number;
  readonly height: number;
  readonly neighbours: Slot[];
}

const SWEEPS = 30;

/**
 * Dagre buys straight arcs with height, which a wide panel does not have. This keeps its order within each column,
 * fits all columns into the height of the fullest, and straightens the arcs as far as that allows.
 */
export function squeeze(slots: readonly Slot[]): void {
  const columns: Slot[][] = [];
  for (const slot of slots.toSorted((a, b) => a.y - b.y)) columns[slot.x] = [...(columns[slot.x] ?? []), slot];
  const height = maxOf(columns, (column) => sumOf(column, (slot) => slot.height));
  for (const column of columns) settle(column, () => height / 2, height);
  const pull = ({ neighbours }: Slot) => sumOf(neighbours, ({ y }) => y) / neighbours.length;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    // The dummies' columns stay in the middle.
    for (const column of columns.slice(1, -1)) settle(column, pull, height);
  }
}

/** Puts each slot as near its wish as order and spacing allow, by pooling neighbours that would overlap. */
export function settle<Item extends Pick<Slot, 'y' | 'height'>>(
  column: readonly Item[],
  wish: (slot: Item) => number,
  height: number,
): void {
  const offsets: number[] = [];
  const pools: { sum: number; count: number }[] = [];
  let used = 0;
  for (const slot of column) {
    offsets.push(used + slot.height / 2);
    const pool = { sum: wish(slot) - used - slot.height / 2, count: 1 };
    used += slot.height;
    for (let above = pools.at(-1); above && above.sum / above.count > pool.sum / pool.count; above = pools.at(-1)) {
      pool.sum += above.sum;
      pool.count += above.count;
      pools.pop();
    }
    pools.push(pool);
  }
  let place = 0;
  for (const { sum, count } of pools) {
    const shift = clamp(sum / count, 0, height - used);
    for (const end = place + count; place < end; place++) column[place].y = offsets[place] + shift;
  }
}
