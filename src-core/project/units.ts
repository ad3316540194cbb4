// A project as other people's programs see it: in the file's unit, not in ticks.
import type { Project } from './model';

type Convert = (value: number) => number;

export function converted({ ticks: _, ...project }: Project, time: Convert, amount: Convert): Project {
  return {
    ...project,
    resources: project.resources.map((resource) => ({ ...resource, capacity: amount(resource.capacity) })),
    activities: project.activities.map((activity) => ({
      ...activity,
      duration: time(activity.duration),
      demands: activity.demands.map(amount),
      holds: activity.holds.map(amount),
      ...(activity.links && {
        links: activity.links.map((link) => ({ ...link, lag: time(link.lag), distance: time(link.distance) })),
      }),
      ...(activity.release && { release: time(activity.release) }),
    })),
  };
}

/** Divides without rounding, so that a third is still a third when it is handed back. */
export const per =
  (ticks = 1): Convert =>
  (count) =>
    count / ticks;

export const inUnits = (project: Project) =>
  project.ticks ? converted(project, per(project.ticks.time), per(project.ticks.amount)) : project;
