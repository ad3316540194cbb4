import { range } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { meanOf } from '../project/estimate';
import type { Estimate, Project } from '../project/model';
import { createProject } from '../project/project';
import { Random } from '../random';
import { EXERCISE_LEVELS, type ExerciseLevel } from './exercise';
import { drawNetwork } from './exercise-network';
import { markFigure, wrongFigures } from './pert-marking';
import { type PertProblem, pertProblem } from './pert-problem';

// Links name seeds, so the same settings must give the same exercise in every release.

/** Means are whole below level 3, and in level 1 the standard deviations are whole or halves. */
function drawEstimate(level: ExerciseLevel, random: Random): Estimate {
  for (;;) {
    const optimistic = random.between(1, 6);
    const likely = optimistic + random.between(1, 3);
    const estimate = { optimistic, likely, pessimistic: likely + random.between(1, 11) };
    const isWhole = Number.isInteger(meanOf(estimate));
    if (level === 3 || (isWhole && (level === 2 || (estimate.pessimistic - optimistic) % 3 === 0))) return estimate;
  }
}

const criticalIn = (project: Project) =>
  range(project.activities.length).filter((j) => criticalPath(project).slack[j] === 0);

/**
 * An exercise with one critical path, in which no usual mistake gives the right standard deviation or z. From level 2
 * the most likely times point to another path, and in level 3 the deadline lies before the mean.
 */
export function pertExercise(level: ExerciseLevel, seed: number): PertProblem {
  const random = new Random(seed, level);
  for (;;) {
    const activities = drawNetwork(EXERCISE_LEVELS[level].activities, random).map((before, j) => {
      const estimate = drawEstimate(level, random);
      const predecessors = before.map((i) => `${i + 1}`);
      return { id: `${j + 1}`, duration: meanOf(estimate), estimate, demands: [], predecessors };
    });
    const project = createProject({ name: `PERT ${seed}, level ${level}`, resources: [], activities });
    const problem = pertProblem(project, (random.between(6, 16) / 10) * (level === 3 ? -1 : 1));
    const { path, figures, likelyProject } = problem;
    if (criticalIn(project).length > path.length || figures.deviation <= 1) continue;
    if (level > 1 && path.every((j) => criticalIn(likelyProject).includes(j))) continue;
    const showsMistakes = (['deviation', 'z'] as const).every((figure) =>
      wrongFigures(problem, figure).every(
        ([mistake, answer]) =>
          (figure === 'deviation' && mistake === 'likely-for-mean') || markFigure(problem, figure, answer) === mistake,
      ),
    );
    if (showsMistakes) return problem;
  }
}
