import type { Project } from '../project/model';
import { createProject, projectOfChecked, toProjectData } from '../project/project';
import { findFaults } from '../project/validate';

export const ticksPerUnit = ({ ticks }: Project) => ticks?.time ?? 1;

/** Rounds to `places` decimals, but never to 0, because an activity without duration holds no resources. */
export function roundDuration(duration: number, places: number): number {
  return duration === 0 ? 0 : Math.max(1, Math.round(duration * 10 ** places)) / 10 ** places;
}

/**
 * The project with these mean durations, given in the file's unit. It has ticks of its own, so that a rule's ties are
 * exact. Means that no ticks within the limits can hold are rounded.
 */
export function meanProject(project: Project, means: readonly number[]): Project {
  const data = toProjectData(project);
  if (data.activities.every(({ duration }, j) => duration === means[j])) return project;
  const withMeans = (places?: number) => ({
    ...data,
    activities: data.activities.map((activity, j) => ({
      ...activity,
      duration: places === undefined ? means[j] : roundDuration(means[j], places),
    })),
  });
  for (const places of [undefined, 5, 4, 3, 2, 1]) {
    const candidate = withMeans(places);
    if (findFaults(candidate).next().done) return projectOfChecked(candidate);
  }
  return createProject(withMeans(0));
}
