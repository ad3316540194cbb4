import { countSchema, linkStore } from '@app/project/links/linked-stores';
import type { ParameterValues } from '@core/search/method';
import * as v from 'valibot';
import { create } from 'zustand';

/** What the next run of the Search view will do. With a budget of schedules, equal settings give equal runs. */
export interface SearchSettings {
  readonly method: string;
  readonly parameters: ParameterValues;
  readonly budget: number;
  readonly unit: 'schedules' | 'seconds';
  readonly seed: number;
  readonly justify: boolean;
}

export const useSearchSettings = create<SearchSettings>(() => ({
  method: 'ga:activity-list',
  parameters: {},
  budget: 1000,
  unit: 'schedules',
  seed: 1,
  justify: false,
}));

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    search: SearchSettings;
  }
}

linkStore('search', useSearchSettings, {
  method: v.string(),
  parameters: v.record(v.string(), v.union([v.string(), v.number()])),
  budget: v.pipe(v.number(), v.finite(), v.gtValue(0)),
  unit: v.picklist(['schedules', 'seconds']),
  seed: countSchema,
  justify: v.boolean(),
});
