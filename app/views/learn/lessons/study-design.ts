import { estimate, percentAbove } from '@core/statistics';

export const STUDY = {
  projects: 40,
  fewProjects: 10,
  activities: 20,
  budgets: [1, 30, 1000],
  /** The seeds on offer. The tests check the lesson's claims under each. */
  seeds: [1, 2, 3, 4, 5],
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

/** One way to report the study. */
export interface Report {
  readonly reference: 'optimum' | 'criticalPath';
  /** A place in `STUDY.budgets`. */
  readonly budget: number;
  readonly projects: number;
}

export const FIRST_REPORT: Report = { reference: 'optimum', budget: 1, projects: STUDY.projects };

/** Each method's mean deviation and, last, the optimum's. `margin` is half the 95% confidence interval. */
export function rowsOf(results: readonly StudiedProject[], { reference, budget, projects }: Report) {
  const row = (title: string, makespanOf: (result: StudiedProject) => number) => {
    const deviations = results.slice(0, projects).map((result) => percentAbove(makespanOf(result), result[reference]));
    const { mean, margin = 0 } = estimate(deviations);
    return { title, mean, margin };
  };
  return [
    ...STUDY.methods.map(({ title }, method) => row(title, ({ makespans }) => makespans[method][budget])),
    row(results.every(({ optimal }) => optimal) ? 'Proven optimum' : 'Best found', ({ optimum }) => optimum),
  ];
}
