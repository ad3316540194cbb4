import { InputError } from '../input-error';
import { memoize } from '../memo';
import { ticksOf } from './fractions';
import { reverseArcs, topologicalSort } from './graph';
import { distanceOf, isPlainLink, predecessorIds, statedLinks } from './links';
import type { ActivityData, Link, Project, ProjectData } from './model';
import { findFaults, type Locate } from './validate';

/** Checks `data` and throws an InputError for its first fault. `locate` lets the message name a line of a file. */
export function createProject(data: ProjectData, locate?: Locate): Project {
  const first = findFaults(data, locate).next();
  if (first.done) return projectOfChecked(data, first.value);
  const { message, activity, field } = first.value;
  const place = locate && activity !== undefined && !(field === 'id' && message.includes(locate(activity)));
  throw new InputError(place ? `${locate(activity)}: ${message}` : message);
}

/** For data in which `findFaults` has found nothing, so that a large project is not checked twice. */
export function projectOfChecked(data: ProjectData, counted = ticksOf(data)): Project {
  const ticks = counted.time === 1 && counted.amount === 1 ? undefined : counted;
  const time = (value: number) => Math.round(value * (ticks?.time ?? 1)) + 0;
  const amount = (value: number) => Math.round(value * (ticks?.amount ?? 1));
  const indexOf = new Map(data.activities.map(({ id }, index) => [id, index]));
  const predecessors = data.activities.map((activity) =>
    [...new Set(predecessorIds(activity))].map((id) => indexOf.get(id) as number).sort((a, b) => a - b),
  );
  const successors = reverseArcs(predecessors);
  const linksOf = (activity: ActivityData): Link[] => {
    const distinct = new Map<string, Link>();
    for (const { predecessor: id, type, lag } of statedLinks(activity)) {
      const predecessor = indexOf.get(id) as number;
      const distance = distanceOf(
        type,
        time(lag),
        time(data.activities[predecessor].duration),
        time(activity.duration),
      );
      distinct.set(`${predecessor} ${type} ${lag}`, { predecessor, type, lag: time(lag), distance });
    }
    return [...distinct.values()].sort((a, b) => a.predecessor - b.predecessor);
  };
  return {
    name: data.name,
    resources: data.resources.map(({ name, capacity }) => ({ name, capacity: amount(capacity) })),
    activities: data.activities.map((activity, index) => {
      const { id, name = '', duration, estimate, demands, links, release, position } = activity;
      return {
        id,
        name,
        duration: time(duration),
        ...(estimate && { estimate }),
        demands: demands.map(amount),
        holds: demands.map((demand) => (duration > 0 ? amount(demand) : 0)),
        predecessors: predecessors[index],
        successors: successors[index],
        ...(links && !links.every(isPlainLink) && { links: linksOf(activity) }),
        ...(release ? { release: time(release) } : {}),
        ...(position && { position }),
      };
    }),
    topologicalOrder: topologicalSort(predecessors),
    ...(ticks && { ticks }),
  };
}

/** In the file's units, and not rounded, so that `createProject` gives the same project again. */
export function toProjectData({ name, resources, activities, ticks = { time: 1, amount: 1 } }: Project): ProjectData {
  const idOf = (index: number) => activities[index].id;
  return {
    name,
    resources: resources.map(({ name, capacity }) => ({ name, capacity: capacity / ticks.amount })),
    activities: activities.map(({ id, name, duration, estimate, demands, predecessors, links, release, position }) => ({
      id,
      name,
      duration: duration / ticks.time,
      ...(estimate && { estimate }),
      demands: demands.map((demand) => demand / ticks.amount),
      predecessors: (links?.filter(isPlainLink).map(({ predecessor }) => predecessor) ?? predecessors).map(idOf),
      ...(links && {
        links: links
          .filter((link) => !isPlainLink(link))
          .map(({ predecessor, type, lag }) => ({ predecessor: idOf(predecessor), type, lag: lag / ticks.time })),
      }),
      ...(release && { release: release / ticks.time }),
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
