import { countSchema, linkStore } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import type { ParameterValues } from '@core/search/method';
import * as v from 'valibot';
import { create } from 'zustand';

/** What the run of the Search view does. With a budget of schedules, equal settings give equal runs. */
export interface SearchSettings {
  readonly method: string;
  readonly parameters: ParameterValues;
  readonly budget: number;
  readonly unit: 'schedules' | 'seconds';
  readonly seed: number;
  readonly justify: boolean;
}

/** Outside Present, the best schedule and the convergence chart have panels of their own. */
const PANES = ['mechanism', 'representations', 'best', 'convergence', 'why'] as const;
export type Pane = (typeof PANES)[number];

interface SearchState extends SearchSettings {
  /** The iteration on show, from 1. */
  readonly iteration: number;
  readonly pane: Pane;
}

export const useSearchSettings = create<SearchState>(() => ({
  method: 'ga:activity-list',
  parameters: {},
  budget: 1000,
  unit: 'schedules',
  seed: 1,
  justify: false,
  iteration: 1,
  pane: 'mechanism',
}));

/** Other settings make another run, which opens at its first iteration. */
export function changeSettings(change: Partial<SearchSettings>): void {
  const { method, parameters } = { ...useSearchSettings.getState(), ...change };
  const opening = method === 'exact' && { opening: 'best' };
  useSearchSettings.setState({ ...change, parameters: { ...opening, ...parameters }, iteration: 1 });
}

/** `exact` used to be the branch and bound. A newer link is told apart by `opening`, which `changeSettings` always sets. */
const keepTree = (fields: Partial<SearchState>) =>
  fields.method === 'exact' && !fields.parameters?.opening ? { ...fields, method: 'branch-and-bound' } : fields;

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    search: SearchState;
  }
}

linkStore(
  'search',
  useSearchSettings,
  {
    method: v.string(),
    parameters: v.record(v.string(), v.union([v.string(), v.number()])),
    budget: v.pipe(v.number(), v.finite(), v.gtValue(0)),
    unit: v.picklist(['schedules', 'seconds']),
    seed: countSchema,
    justify: v.boolean(),
    iteration: v.pipe(countSchema, v.minValue(1)),
    pane: v.picklist(PANES),
  },
  keepTree,
);

useProjectStore.subscribe(({ project }, before) => {
  if (project !== before.project) useSearchSettings.setState({ iteration: 1 });
});
