import * as v from 'valibot';
import type { StoreApi } from 'zustand';
import type { Settings } from './link';

/**
 * What a link holds besides the project and the view. Each view's `store.ts` adds its entry.
 * People keep their links, so never rename a key or a field.
 */
// biome-ignore lint/suspicious/noEmptyInterface: declaration merging needs an interface.
export interface LinkFields {}

interface LinkedStore {
  readonly store: StoreApi<object>;
  readonly entries: v.ObjectEntries;
  readonly migrate?: (fields: object) => object;
}

const linkedStores = new Map<string, LinkedStore>();

export const countSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Puts the fields of `store` that `entries` names into links, under `key`. `migrate` updates those of older links. */
export function linkStore<Key extends keyof LinkFields>(
  key: Key,
  store: StoreApi<LinkFields[Key]>,
  entries: { [Field in keyof LinkFields[Key]]?: v.GenericSchema<unknown, LinkFields[Key][Field]> },
  migrate?: (fields: Partial<LinkFields[Key]>) => Partial<LinkFields[Key]>,
): void {
  linkedStores.set(key, { store, entries, migrate } as unknown as LinkedStore);
}

/** The store behind `key`. Through it one view can open another, as a link would, without importing it. */
export const linkedStore = <Key extends keyof LinkFields>(key: Key) =>
  linkedStores.get(key)?.store as StoreApi<LinkFields[Key]>;

const pick = (state: object, entries: v.ObjectEntries) =>
  Object.fromEntries(Object.keys(entries).map((field) => [field, Reflect.get(state, field)]));

export const readSettings = (): Settings =>
  Object.fromEntries([...linkedStores].map(([key, { store, entries }]) => [key, pick(store.getState(), entries)]));

/**
 * Applies a link's settings to the stores, and returns whether all were valid. Invalid entries and missing fields get
 * the store's initial values.
 */
export function applySettings(settings: Settings): boolean {
  let valid = true;
  for (const [key, { store, entries, migrate }] of linkedStores) {
    const { [key]: data = {} } = settings;
    const { success, output } = v.safeParse(v.partial(v.object(entries)), data);
    store.setState({ ...pick(store.getInitialState(), entries), ...(success && (migrate?.(output) ?? output)) });
    valid &&= success;
  }
  return valid;
}

export function onSettingsChange(listener: () => void): void {
  for (const { store } of linkedStores.values()) store.subscribe(listener);
}
