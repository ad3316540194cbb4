import { criticalPath } from '../project/critical-path';
import type { LinkType, Project } from '../project/model';
import { createProject, toProjectData } from '../project/project';
import { Random } from '../random';
import { EXERCISE_LEVELS, type ExerciseLevel, type ExerciseSettings, generateExercise } from './exercise';
import { drawNetwork } from './exercise-network';

// Links name seeds, so the same settings must give the same project in every release.

/** A project whose reversal is worth solving with these settings. It is numbered from left to right. */
export function backwardExercise(settings: ExerciseSettings): Project {
  const forward = generateExercise(settings);
  const idOf = (j: number) => `${forward.activities.length - j}`;
  return createProject({
    ...toProjectData(forward),
    activities: forward.activities
      .map(({ duration, demands, successors }, j) => ({
        id: idOf(j),
        duration,
        demands: [...demands],
        predecessors: successors.map(idOf).toReversed(),
      }))
      .toReversed(),
  });
}

/** The type and the range of lags of each link that is not a plain one. */
const LINKS: Record<ExerciseLevel, [LinkType, number, number][]> = {
  1: [
    ['FS', 1, 3],
    ['SS', 1, 3],
  ],
  2: [
    ['FS', 1, 3],
    ['SS', 1, 3],
    ['FF', 1, 3],
  ],
  3: [
    ['FS', 1, 3],
    ['SS', 1, 3],
    ['FF', 1, 3],
    ['FS', -2, -1],
  ],
};

function drawActivities(level: ExerciseLevel, random: Random) {
  return drawNetwork(EXERCISE_LEVELS[level].activities, random).map((before, j) => ({
    id: `${j + 1}`,
    duration: random.between(2, 6),
    demands: [],
    predecessors: before.map((i) => `${i + 1}`),
  }));
}

/** A network in which each link with a lag alone sets its successor's earliest start. */
export function lagExercise(level: ExerciseLevel, seed: number): Project {
  const random = new Random(seed, level);
  for (;;) {
    const activities = drawActivities(level, random);
    const followers = activities.filter(({ predecessors }) => predecessors.length > 0);
    if (followers.length < LINKS[level].length) continue;
    const links = new Map(
      LINKS[level].map(([type, least, most]) => {
        const [{ id, predecessors }] = followers.splice(random.below(followers.length), 1);
        const [predecessor] = predecessors.splice(random.below(predecessors.length), 1);
        return [id, [{ predecessor, type, lag: random.between(least, most) }]];
      }),
    );
    const project = createProject({
      name: `Lags ${seed}, level ${level}`,
      resources: [],
      activities: activities.map((activity) => ({ ...activity, links: links.get(activity.id) })),
    });
    if (everyLagCounts(project)) return project;
  }
}

function everyLagCounts(project: Project): boolean {
  const { earliestStart } = criticalPath(project);
  return project.activities.every(({ links = [] }, j) =>
    links.every(
      ({ predecessor, distance, lag }) =>
        lag === 0 ||
        (earliestStart[j] > 0 &&
          earliestStart[predecessor] + distance === earliestStart[j] &&
          links.every(
            (other) => other.lag !== 0 || earliestStart[other.predecessor] + other.distance < earliestStart[j],
          )),
    ),
  );
}

/**
 * A network with an activity that has total float but no free float, and one with successors that has free float. From
 * level 2, one has both and they differ.
 */
export function floatExercise(level: ExerciseLevel, seed: number): Project {
  const random = new Random(seed, level);
  for (;;) {
    const activities = drawActivities(level, random);
    const project = createProject({ name: `Floats ${seed}, level ${level}`, resources: [], activities });
    const { slack, freeFloat } = criticalPath(project);
    const inner = (j: number) => project.activities[j].successors.length > 0;
    if (
      freeFloat.some((free, j) => free === 0 && slack[j] > 0) &&
      freeFloat.some((free, j) => free > 0 && inner(j) && (level === 1 || free < slack[j]))
    )
      return project;
  }
}
