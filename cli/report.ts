import type { Project } from '@core/project/model';
import { findMethod } from '@core/search/registry';
import { type Solution, solve } from '@core/search/solve';
import { usefulThreads } from '@core/search/threads';
import { naming } from './files';
import type { MethodOptions } from './options';
import { solveOnThreads } from './solve-threads';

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

export async function solveToReport(file: string, project: Project, options: MethodOptions, jobs = 1): Promise<Report> {
  const { method, schedules, seconds, seed, justify, set: parameters } = options;
  const settings = { schedules, seconds, seed, justify, parameters };
  const threads = usefulThreads(findMethod(method), settings, jobs);
  // One schedule is made here first, so that a rule which does not suit the project is refused as usual.
  const alone = naming(file, () => solve(project, method, threads > 1 ? { ...settings, schedules: 1 } : settings));
  const { starts, ...solution } =
    threads > 1 && !alone.optimal ? await solveOnThreads(project, method, settings, threads) : alone;
  const activities = project.activities.map(({ id, name, duration }, j) => ({
    id,
    name,
    start: starts[j],
    finish: starts[j] + duration,
  }));
  return { file, ...solution, activities };
}
