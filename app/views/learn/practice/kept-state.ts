import { useState } from 'react';

const states = new WeakMap<object, Map<string, unknown>>();

/**
 * Like `useState`, but kept across visits to other views, for as long as `project` exists. The component's React key
 * must change with `project` and `name`.
 */
export function useKeptState<State>(project: object, name: string, initial: State) {
  const [state, setState] = useState(() => (states.get(project)?.get(name) as State | undefined) ?? initial);
  const keep = (next: State) => {
    states.set(project, (states.get(project) ?? new Map()).set(name, next));
    setState(next);
  };
  return [state, keep] as const;
}

const keys = new WeakMap<object, number>();
let keyCount = 0;

/** A React key that changes with the project. */
export function keyOf(project: object): number {
  if (!keys.has(project)) keys.set(project, ++keyCount);
  return keys.get(project) as number;
}
