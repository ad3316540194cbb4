import { InputError } from '../input-error';
import { memoize } from '../memo';
import { reverseArcs, topologicalSort } from './graph';
import type { Project, ProjectData } from './model';
import { findFaults, type Locate } from './validate';

/** Checks `data` and throws an InputError for its first fault. `locate` lets the message name a line of a file. */
export function createProject(data: ProjectData, locate?: Locate): Project {
  for (const { message, activity, field } of findFaults(data, locate)) {
    const place = locate && activity !== undefined && !(field === 'id' && message.includes(locate(activity)));
    throw new InputError(place ? `${locate(activity)}: ${message}` : message);
  }
  const indexOf = new Map(data.activities.map(({ id }, index) => [id, index]));
  const predecessors = data.activities.map((activity) =>
    [...new Set(activity.predecessors)].map((id) => indexOf.get(id) as number).sort((a, b) => a - b),
  );
  const successors = reverseArcs(predecessors);
  return {
    name: data.name,
    resources: data.resources.map(({ name, capacity }) => ({ name, capacity })),
    activities: data.activities.map(({ id, name = '', duration, demands, position }, index) => ({
      id,
      name,
      duration,
      demands: [...demands],
      holds: demands.map((demand) => (duration > 0 ? demand : 0)),
      predecessors: predecessors[index],
      successors: successors[index],
      ...(position && { position }),
    })),
    topologicalOrder: topologicalSort(predecessors),
  };
}

export function toProjectData({ name, resources, activities }: Project): ProjectData {
  return {
    name,
    resources,
    activities: activities.map(({ id, name, duration, demands, predecessors, position }) => ({
      id,
      name,
      duration,
      demands,
      predecessors: predecessors.map((index) => activities[index].id),
      ...(position && { position }),
    })),
  };
}

export const indexById = memoize(
  (project: Project): ReadonlyMap<string, number> => new Map(project.activities.map(({ id }, index) => [id, index])),
);

export function idsOf(project: Project, activities: readonly number[]): string[] {
  return activities.map((index) => project.activities[index].id);
}
