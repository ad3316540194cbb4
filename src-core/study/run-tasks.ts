import { messageOf } from '../input-error';
import type { Project, Starts } from '../project/model';
import { createProject } from '../project/project';
import { lowerBounds } from '../schedule/lower-bounds';
import { openSearch, solve } from '../search/solve';
import type { Outcome, Task } from './tasks';

let last: { source: string; project: Project } | undefined;

/** An instance's tasks come in a row, and share what is worked out once for a project. */
function projectOf(source: string): Project {
  if (last?.source !== source) {
    last = { source, project: createProject(JSON.parse(source)) };
    // Here, so that the first method is not charged for them.
    lowerBounds(last.project);
  }
  return last.project;
}

/** Runs tasks of the instance whose project, as JSON, is `source`. */
export function runTasks(source: string, tasks: readonly Task[]): Outcome[] {
  return tasks.map((task) => {
    try {
      const options = { schedules: task.budget, seed: task.seed };
      const { search, iterations } = openSearch(projectOf(source), task.method, options);
      for (const _ of iterations);
      const { makespan, lowerBound, schedules, seconds, improvements } = search;
      return { ...task, makespan, lowerBound, schedules, seconds, improvements };
    } catch (error) {
      return { ...task, message: messageOf(error) };
    }
  });
}

/** A study keeps no schedules: the same seed makes them again. */
export function redoTasks(source: string, tasks: readonly Task[]): Starts[] {
  return tasks.map(({ method, budget, seed }) => solve(projectOf(source), method, { schedules: budget, seed }).starts);
}
