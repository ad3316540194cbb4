import { messageOf } from '../input-error';
import type { Project, Starts } from '../project/model';
import { createProject } from '../project/project';
import { timeInUnits } from '../project/ticks';
import { lowerBounds } from '../schedule/lower-bounds';
import { openSearch, solve } from '../search/solve';
import type { Task, TrialResult } from './tasks';

let last: { source: string; project: Project } | undefined;

/** Caches the last project, because the tasks of one instance arrive together. */
function projectOf(source: string): Project {
  if (last?.source !== source) {
    last = { source, project: createProject(JSON.parse(source)) };
    // Compute the bounds now, so that they do not count towards the first method's time.
    lowerBounds(last.project);
  }
  return last.project;
}

/** Runs tasks of the instance whose project, as JSON, is `source`. */
export function runTasks(source: string, tasks: readonly Task[]): TrialResult[] {
  return tasks.map((task) => {
    try {
      const options = { schedules: task.budget, seed: task.seed };
      const project = projectOf(source);
      const { search, iterations } = openSearch(project, task.method, options);
      for (const _ of iterations);
      const { makespan, lowerBound, schedules, seconds, improvements } = search;
      const time = (ticks: number) => timeInUnits(project, ticks);
      return {
        ...task,
        makespan: time(makespan),
        lowerBound: time(lowerBound),
        schedules,
        seconds,
        improvements: improvements.map((improvement) => ({ ...improvement, makespan: time(improvement.makespan) })),
      };
    } catch (error) {
      return { ...task, message: messageOf(error) };
    }
  });
}

/** Rebuilds the schedules of `tasks`, in ticks, from their seeds, because a study stores only makespans. */
export function redoTasks(source: string, tasks: readonly Task[]): Starts[] {
  return tasks.map(({ method, budget, seed }) => solve(projectOf(source), method, { schedules: budget, seed }).starts);
}
