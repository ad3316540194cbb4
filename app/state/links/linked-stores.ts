import { isRuleId } from '@core/rules/registry';
import { MAX_ALPHA, MAX_EPSILON, SAMPLING_SCHEMES } from '@core/rules/sampling';
import * as v from 'valibot';
import type { StoreApi } from 'zustand';
import { useCompare } from '../compare';
import { LEARN_SECTIONS, type LearnSection, useLearn } from '../learn';
import { PRESENT_PANELS, type PresentPanel, usePresent } from '../present';
import { useSearchSettings } from '../search';
import { useStep } from '../step';
import type { Settings } from './link';

interface LinkedStore {
  read(): unknown;
  /** Says whether `data` could be used. Otherwise the defaults are. */
  apply(data: unknown): boolean;
  subscribe(listener: () => void): unknown;
}

/** The fields that `entries` names go into links. One that a link lacks takes the store's initial value. */
function linked<State extends object>(
  store: StoreApi<State>,
  entries: { [Field in keyof State]?: v.GenericSchema<unknown, State[Field]> },
): LinkedStore {
  const fieldsOf = (state: State) =>
    Object.fromEntries(Object.keys(entries).map((field) => [field, state[field as keyof State]])) as Partial<State>;
  const schema = v.partial(v.object(entries as v.ObjectEntries));
  return {
    read: () => fieldsOf(store.getState()),
    apply(data = {}) {
      const { success, output } = v.safeParse(schema, data);
      store.setState({ ...fieldsOf(store.getInitialState()), ...(success && (output as Partial<State>)) });
      return success;
    },
    subscribe: store.subscribe,
  };
}

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const cursorSchema = v.object({ row: count, line: v.optional(count) });

const upTo = (largest: number) => v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(largest)));

const samplingSchema = v.object({
  scheme: v.picklist(SAMPLING_SCHEMES),
  alpha: upTo(MAX_ALPHA),
  epsilon: upTo(MAX_EPSILON),
});

export const passSchema = v.pipe(
  v.object({
    scheme: v.picklist(['serial', 'parallel']),
    rule: v.string(),
    tieRule: v.optional(v.string()),
    sampling: v.optional(samplingSchema),
    list: v.optional(v.array(v.string())),
    overrides: v.optional(v.array(v.object({ decision: count, id: v.string() }))),
    seed: v.optional(v.pipe(v.number(), v.finite())),
  }),
  v.check(({ scheme, rule, tieRule = rule }) => [rule, tieRule].every((name) => isRuleId(scheme, name))),
);

const sideSchema = v.object({ pass: passSchema, label: v.optional(v.string()), starts: v.optional(v.array(count)) });

/** What a link holds besides project and view. Keys and fields are in links that people keep: never rename one. */
const LINKED_STORES: Readonly<Record<string, LinkedStore>> = {
  step: linked(useStep, { pass: passSchema, cursor: cursorSchema, granularity: v.picklist(['stage', 'line']) }),
  search: linked(useSearchSettings, {
    method: v.string(),
    parameters: v.record(v.string(), v.union([v.string(), v.number()])),
    budget: v.pipe(v.number(), v.finite(), v.gtValue(0)),
    unit: v.picklist(['schedules', 'seconds']),
    seed: count,
    justify: v.boolean(),
  }),
  learn: linked(useLearn, { section: v.picklist(Object.keys(LEARN_SECTIONS) as LearnSection[]), page: v.string() }),
  present: linked(usePresent, {
    presenting: v.boolean(),
    panels: v.array(v.picklist(Object.keys(PRESENT_PANELS) as PresentPanel[])),
    guessing: v.boolean(),
    typeScale: v.pipe(v.number(), v.minValue(0.5), v.maxValue(2)),
  }),
  compare: linked(useCompare, {
    sides: v.tuple([sideSchema, sideSchema]),
    decision: count,
    tab: v.picklist(['rules', 'analysis', 'capacity']),
  }),
};

export const readSettings = (): Settings =>
  Object.fromEntries(Object.entries(LINKED_STORES).map(([key, store]) => [key, store.read()]));

/** Says whether every entry could be used. Unknown entries are passed over. */
export const applySettings = (settings: Settings): boolean =>
  Object.entries(LINKED_STORES)
    .map(([key, store]) => store.apply(settings[key]))
    .every(Boolean);

export function onSettingsChange(listener: () => void): void {
  for (const store of Object.values(LINKED_STORES)) store.subscribe(listener);
}
