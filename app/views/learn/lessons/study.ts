import { range } from '@core/numbers';
import { generateProject } from '@core/project/generator/generate';
import { solve } from '@core/search/solve';
import { STUDY, type StudiedProject } from './study-design';

function solvedProjects() {
  return range(STUDY.projects).map((index) => {
    const project = generateProject({ activities: STUDY.activities, resourceFactor: 0.75, seed: index + 1 });
    const { makespan: optimum, optimal, criticalPath } = solve(project, 'exact', { seconds: 30 });
    return { project, optimum, optimal, criticalPath };
  });
}

// Several figures show the same study, so each part of it is computed once.
let projects: ReturnType<typeof solvedProjects> | undefined;
const studies = new Map<number, StudiedProject[]>();

/** A small computational study. The projects are always the same; `seed` is the methods'. */
export function runStudy(seed: number): StudiedProject[] {
  projects ??= solvedProjects();
  const results =
    studies.get(seed) ??
    projects.map(({ project, ...references }, index) => ({
      ...references,
      makespans: STUDY.methods.map(({ id }) =>
        STUDY.budgets.map(
          (schedules) => solve(project, id, { schedules, seed: seed * STUDY.projects + index }).makespan,
        ),
      ),
    }));
  studies.set(seed, results);
  return results;
}
