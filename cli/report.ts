import type { Project } from '@core/project/model';
import { type Solution, solve } from '@core/search/solve';
import { naming } from './files';
import type { MethodOptions } from './options';

export interface ScheduledActivity {
  readonly id: string;
  readonly name: string;
  readonly start: number;
  readonly finish: number;
}

/** Outside scripts read these fields from `solve --json` and `bench --json`. */
export interface Report extends Omit<Solution, 'starts'> {
  readonly file: string;
  readonly activities: readonly ScheduledActivity[];
}

export function solveToReport(file: string, project: Project, options: MethodOptions): Report {
  const { method, schedules, seconds, seed, justify, set: parameters } = options;
  const { starts, ...solution } = naming(file, () =>
    solve(project, method, { schedules, seconds, seed, justify, parameters }),
  );
  const activities = project.activities.map(({ id, name, duration }, j) => ({
    id,
    name,
    start: starts[j],
    finish: starts[j] + duration,
  }));
  return { file, ...solution, activities };
}
