import { readLocal, writeLocal } from '@app/ui/local-storage';
import { memoize } from '@core/memo';
import type { Project } from '@core/project/model';
import { useSyncExternalStore } from 'react';
import * as v from 'valibot';

/** Also holds the states while the browser's storage is full or blocked. */
const states = new Map<string, unknown>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/**
 * Like `useState`, but the state outlasts visits to other pages and a reload of the tab. It is stored as JSON under
 * `name`, and a stored state that does not fit `schema` gives way to `initial`. Work on a project puts `projectKey` in
 * its name.
 */
export function useKeptState<State>(name: string, schema: v.GenericSchema<unknown, State>, initial: State) {
  const key = `learn:${name}`;
  const read = () => {
    if (!states.has(key)) {
      const stored = readLocal(key, 'sessionStorage');
      const parsed = stored === undefined ? undefined : v.safeParse(schema, stored);
      states.set(key, parsed?.success ? parsed.output : undefined);
    }
    return states.get(key) as State | undefined;
  };
  const keep = (next: State | ((before: State) => State)) => {
    const state = next instanceof Function ? next(read() ?? initial) : next;
    states.set(key, state);
    writeLocal(key, state, 'sessionStorage');
    for (const listener of listeners) listener();
  };
  return [useSyncExternalStore(subscribe, read, read) ?? initial, keep] as const;
}

/** The FNV-1a hash of a value's JSON. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value);
  let hash = 0x811c9dc5;
  for (let place = 0; place < text.length; place++) hash = Math.imul(hash ^ text.charCodeAt(place), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A short text that changes with whatever a schedule depends on, and not with names or the network's layout. */
export const projectKey = memoize(({ activities, resources, ticks }: Project): string => {
  const hash = hashOf([
    ticks,
    resources.map(({ capacity }) => capacity),
    activities.map((each) => [each.id, each.duration, each.demands, each.predecessors, each.links, each.release]),
  ]);
  return `${activities.length}-${hash}`;
});
