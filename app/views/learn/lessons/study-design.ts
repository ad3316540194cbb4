import { sumOf } from '@core/numbers';

export const STUDY = {
  projects: 40,
  activities: 20,
  budgets: [10, 100, 1000],
  methods: [
    { id: 'serial:LFT', title: 'One pass of LFT' },
    { id: 'rs:serial', title: 'Random sampling' },
    { id: 'rbrs:serial:LFT', title: 'Regret-based sampling' },
    { id: 'ga:activity-list', title: 'Genetic algorithm' },
  ],
} as const;

export interface StudiedProject {
  readonly optimum: number;
  /** Whether `optimum` is proven. */
  readonly optimal: boolean;
  readonly criticalPath: number;
  /** By method, then by budget. */
  readonly makespans: readonly (readonly number[])[];
}

/** Student's t for a 95% interval, by the size of the sample. */
const T_FACTORS = { 10: 2.262, 40: 2.023 };
export type SampleSize = keyof typeof T_FACTORS;

export const deviation = (makespan: number, reference: number) => 100 * (makespan / reference - 1);

/** The mean of the first `size` values, and half the width of its 95% confidence interval. */
export function estimate(values: readonly number[], size: SampleSize) {
  const sample = values.slice(0, size);
  const mean = sumOf(sample, (value) => value) / size;
  const variance = sumOf(sample, (value) => (value - mean) ** 2) / (size - 1);
  return { mean, margin: T_FACTORS[size] * Math.sqrt(variance / size) };
}
