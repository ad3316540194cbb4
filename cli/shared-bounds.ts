import type { Search } from '@core/search/search';

const [MAKESPAN, LOWER_BOUND, STARTS] = [0, 1, 2];
/** The first eight bytes hold a lock and a count of the changes. */
const [LOCK, VERSION, HEADER_BYTES] = [0, 1, 8];

/** The memory through which the threads of one search share their best schedule and their best bound. */
export function createSharedBounds(activityCount: number): SharedArrayBuffer {
  const buffer = new SharedArrayBuffer(HEADER_BYTES + 8 * (STARTS + activityCount));
  new Float64Array(buffer, HEADER_BYTES)[MAKESPAN] = Infinity;
  return buffer;
}

/** Returns a function to call between iterations. It gives the others what `search` has, and takes what they have. */
export function shareBounds(buffer: SharedArrayBuffer, search: Search): () => void {
  const header = new Int32Array(buffer, 0, 2);
  const shared = new Float64Array(buffer, HEADER_BYTES);
  let seen = { version: 0, makespan: Infinity, lowerBound: 0 };
  return () => {
    const { makespan, lowerBound } = search;
    const hasNews = makespan < seen.makespan || lowerBound > seen.lowerBound;
    if (!hasNews && Atomics.load(header, VERSION) === seen.version) return;
    // The lock is held for microseconds, so waiting in a loop is cheaper than sleeping.
    while (Atomics.compareExchange(header, LOCK, 0, 1) !== 0);
    if (makespan < shared[MAKESPAN] || lowerBound > shared[LOWER_BOUND]) Atomics.add(header, VERSION, 1);
    if (makespan < shared[MAKESPAN]) {
      shared[MAKESPAN] = makespan;
      shared.set(search.starts, STARTS);
    }
    shared[LOWER_BOUND] = Math.max(shared[LOWER_BOUND], lowerBound);
    seen = { version: Atomics.load(header, VERSION), makespan: shared[MAKESPAN], lowerBound: shared[LOWER_BOUND] };
    search.adopt({ ...seen, starts: Array.from(shared.subarray(STARTS)) });
    Atomics.store(header, LOCK, 0);
  };
}
