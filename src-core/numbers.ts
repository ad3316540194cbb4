export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}

/** The greatest value, and never less than `floor`. Unlike a spread into Math.max, it takes any number of items. */
export function maxOf<Item>(items: Iterable<Item>, value: (item: Item) => number, floor = -Infinity): number {
  let max = floor;
  for (const item of items) max = Math.max(max, value(item));
  return max;
}

export function minOf<Item>(items: Iterable<Item>, value: (item: Item) => number, ceiling = Infinity): number {
  let min = ceiling;
  for (const item of items) min = Math.min(min, value(item));
  return min;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** How many items of an ascending list are at most `value`. */
export function countAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function insertSorted(ascending: number[], value: number): void {
  ascending.splice(countAtMost(ascending, value), 0, value);
}
