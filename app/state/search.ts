import type { ParameterValues } from '@core/search/method';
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

/** What the button "Find the best schedule" gives the search, on every core. */
export const BEST_SECONDS = 5;
