import { criticalPath } from '@core/project/critical-path';
import { isPlainLink, statedLinks } from '@core/project/links';
import type { LinkData, Project } from '@core/project/model';
import { createProject, toProjectData } from '@core/project/project';
import { timeInUnits } from '@core/project/ticks';

/** A link with both its ends, by id. The lag is in the project's unit. */
export interface Arc extends LinkData {
  readonly successor: string;
}

export const arcsOf = (project: Project): Arc[] =>
  toProjectData(project).activities.flatMap((activity) =>
    statedLinks(activity).map((link) => ({ ...link, successor: activity.id })),
  );

/** The project with other links, and with only the activities that they join. */
export function withArcs(project: Project, arcs: readonly Arc[]): Project {
  const data = toProjectData(project);
  const joined = new Set(arcs.flatMap(({ predecessor, successor }) => [predecessor, successor]));
  const activities = data.activities
    .filter(({ id }) => joined.has(id))
    .map((activity) => {
      const own = arcs.filter(({ successor }) => successor === activity.id).map(({ successor, ...link }) => link);
      return {
        ...activity,
        predecessors: own.filter(isPlainLink).map(({ predecessor }) => predecessor),
        links: own.filter((link) => !isPlainLink(link)),
      };
    });
  return createProject({ ...data, activities });
}

/** The project in which an activity starts `delay` after its earliest start, or later. */
export function delayed(project: Project, activity: number, delay: number): Project {
  const data = toProjectData(project);
  const release = timeInUnits(project, criticalPath(project).earliestStart[activity]) + delay;
  return createProject({
    ...data,
    activities: data.activities.with(activity, { ...data.activities[activity], release }),
  });
}
