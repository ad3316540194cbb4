import { inFile, withFileName } from '@core/input-error';
import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { type Solution, solve } from '@core/search/solve';
import { usefulThreads } from '@core/search/threads';
import type { MethodOptions } from './options';
import { isMethodFile, resolveMethod } from './own-method';
import { solveOnThreads } from './solve-threads';

export interface ScheduledActivity {
  readonly id: string;
  readonly name: string;
  readonly start: number;
  readonly finish: number;
}

/** Outside scripts read these fields from `solve --json` and `bench --json`. Times are in the file's unit. */
export interface Report extends Omit<Solution, 'starts'> {
  readonly file: string;
  readonly activities: readonly ScheduledActivity[];
  /** What was assumed or left out when the file was read. */
  readonly notes: readonly string[];
}

export async function solveWith(
  file: string,
  project: Project,
  options: MethodOptions,
  jobs: number,
): Promise<Solution> {
  const method = await resolveMethod(options.method);
  const { schedules, seconds, seed, justify, set: parameters } = options;
  const settings = { schedules, seconds, seed, justify, parameters };
  const threads = usefulThreads(method, settings, jobs);
  if (threads === 1) return inFile(file, () => solve(project, method, settings));
  // One schedule may be optimal, and then no thread need start. A user's method is not run an extra time for that.
  const first = isMethodFile(options.method)
    ? undefined
    : inFile(file, () => solve(project, method, { ...settings, schedules: 1 }));
  if (first?.optimal) return first;
  return solveOnThreads(project, options.method, settings, threads).catch((error) => {
    throw withFileName(file, error);
  });
}

export function reportOf(
  file: string,
  project: Project,
  notes: readonly string[],
  { starts, ...solution }: Solution,
): Report {
  const time = (ticks: number) => timeInUnits(project, ticks);
  const activities = project.activities.map(({ id, name, duration }, j) => ({
    id,
    name,
    start: time(starts[j]),
    finish: time(starts[j] + duration),
  }));
  return {
    file,
    ...solution,
    makespan: time(solution.makespan),
    criticalPath: time(solution.criticalPath),
    lowerBound: time(solution.lowerBound),
    activities,
    notes,
  };
}
