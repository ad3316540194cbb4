import { useSyncExternalStore } from 'react';

let whole = false;
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** True for the moment of an export, in which a chart draws all of itself, whatever its zoom. */
export const useWhole = () => useSyncExternalStore(subscribe, () => whole);

export function showWhole(next: boolean): void {
  whole = next;
  for (const listener of listeners) listener();
}
