import { messageOf } from '../input-error';
import type { Project, Starts } from '../project/model';
import { createProject } from '../project/project';
import { timeInUnits } from '../project/ticks';
import { lowerBounds } from '../schedule/lower-bounds';
import type { Search } from '../search/search';
import { openSearch, solve } from '../search/solve';
import { definitionOf, optionsOf, type RunPlan } from './plan';
import type { Trial } from './study';
import type { Task, TrialResult } from './tasks';

let last: { source: string; project: Project } | undefined;

/** Caches the last project, because the tasks of one instance arrive together. */
export function projectOf(source: string): Project {
  if (last?.source !== source) {
    last = { source, project: createProject(JSON.parse(source)) };
    // Compute the bounds now, so that they do not count towards the first method's time.
    lowerBounds(last.project);
  }
  return last.project;
}

type Outcome = Pick<Search, 'makespan' | 'lowerBound' | 'schedules' | 'seconds' | 'improvements'>;

/** Converts the outcome from ticks to the file's unit. */
export function trialOf(project: Project, task: Task, outcome: Outcome): Trial {
  const { makespan, lowerBound, schedules, seconds, improvements } = outcome;
  const time = (ticks: number) => timeInUnits(project, ticks);
  return {
    ...task,
    makespan: time(makespan),
    lowerBound: time(lowerBound),
    schedules,
    seconds,
    improvements: improvements.map((improvement) => ({ ...improvement, makespan: time(improvement.makespan) })),
  };
}

/** Runs built-in methods on the instance whose project, as JSON, is `source`. */
export function runTasks(source: string, tasks: readonly Task[], plan: RunPlan = {}): TrialResult[] {
  return tasks.map((task) => {
    try {
      const project = projectOf(source);
      const { search, iterations } = openSearch(project, definitionOf(plan, task.method).method, optionsOf(plan, task));
      for (const _ of iterations);
      return { ...trialOf(project, task, search), ...(plan.unit === 'seconds' && { starts: search.starts }) };
    } catch (error) {
      return { ...task, message: messageOf(error) };
    }
  });
}

/** The schedules of `trials`, in ticks. Those that were not kept are made again from their seeds. */
export function redoTasks(
  source: string,
  trials: readonly (Task & Pick<Trial, 'starts'>)[],
  plan: RunPlan = {},
): Starts[] {
  return trials.map(
    (trial) =>
      trial.starts ?? solve(projectOf(source), definitionOf(plan, trial.method).method, optionsOf(plan, trial)).starts,
  );
}
