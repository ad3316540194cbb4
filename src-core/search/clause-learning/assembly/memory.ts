// Arrays in the solver's memory. All are made before the search starts, and none is checked for its length.

export type Ints = StaticArray<i32>;

/** Not cleared, so that pages that are never written take no memory. */
export function reserve(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function zeroed(bytes: usize): usize {
  const address = reserve(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

export function ints(length: i32): Ints {
  return changetype<Ints>(zeroed(4 * length));
}

/** Four neighbouring elements as one vector. */
export function fourAt<T>(array: T, index: i32): v128 {
  return v128.load(changetype<usize>(array) + 4 * index);
}

/** Stands for an array until the model is read. */
export function unset<T>(): T {
  return changetype<T>(0);
}
