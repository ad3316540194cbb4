import { memoize } from '../memo';
import { distanceOf, featuresOf, isPlainLink, linksInto } from './links';
import type { Link, LinkType, Project } from './model';

const MIRRORED: Record<LinkType, LinkType> = { FS: 'FS', SS: 'FF', FF: 'SS', SF: 'SF' };

/** The same project with every link turned round. Its time runs back from the end, so it has no release times. */
export const reversed = memoize((project: Project): Project => {
  const { activities } = project;
  const links = activities.map((): Link[] => []);
  if (featuresOf(project).lags) {
    for (const [j, { duration }] of activities.entries()) {
      for (const { predecessor: i, type, lag } of linksInto(project, j)) {
        const distance = distanceOf(MIRRORED[type], lag, duration, activities[i].duration);
        links[i].push({ predecessor: j, type: MIRRORED[type], lag, distance });
      }
    }
  }
  return {
    ...project,
    activities: activities.map(({ links: _links, release: _release, ...activity }, j) => ({
      ...activity,
      predecessors: activity.successors,
      successors: activity.predecessors,
      ...(!links[j].every(isPlainLink) && { links: links[j] }),
    })),
    topologicalOrder: project.topologicalOrder.toReversed(),
  };
});
