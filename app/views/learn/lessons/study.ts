import { range } from '@core/numbers';
import { generateProject } from '@core/project/generator/generate';
import { solve } from '@core/search/solve';
import { STUDY, type StudiedProject } from './study-design';

/** A small computational study. The projects are always the same; `seed` is the methods'. */
export function runStudy(seed: number): StudiedProject[] {
  return range(STUDY.projects).map((index) => {
    const project = generateProject({ activities: STUDY.activities, resourceFactor: 0.75, seed: index + 1 });
    const { makespan: optimum, optimal, criticalPath } = solve(project, 'exact', { seconds: 30 });
    const makespans = STUDY.methods.map(({ id }) =>
      STUDY.budgets.map((schedules) => solve(project, id, { schedules, seed: seed * STUDY.projects + index }).makespan),
    );
    return { optimum, optimal, criticalPath, makespans };
  });
}
