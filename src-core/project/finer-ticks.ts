import type { Project, Ticks } from './model';
import { refine } from './ticks';

const WHOLE: Ticks = { time: 1, amount: 1 };

/** The coarsest ticks that hold the numbers of all the projects. */
export function finestTicks(projects: readonly Project[]): Ticks {
  const common = (kind: keyof Ticks) =>
    projects.reduce((sofar, { ticks = WHOLE }) => refine(sofar, 1 / ticks[kind]), 1);
  return { time: common('time'), amount: common('amount') };
}

/** The same project counted in `ticks`, which must be multiples of its own. Two projects can then share an axis. */
export function inTicks(project: Project, ticks: Ticks): Project {
  const { ticks: own = WHOLE, resources, activities } = project;
  const [time, amount] = [ticks.time / own.time, ticks.amount / own.amount];
  if (time === 1 && amount === 1) return project;
  return {
    ...project,
    ticks,
    resources: resources.map((resource) => ({ ...resource, capacity: resource.capacity * amount })),
    activities: activities.map((activity) => ({
      ...activity,
      duration: activity.duration * time,
      demands: activity.demands.map((units) => units * amount),
      holds: activity.holds.map((units) => units * amount),
      ...(activity.links && {
        links: activity.links.map((link) => ({ ...link, lag: link.lag * time, distance: link.distance * time })),
      }),
      ...(activity.release && { release: activity.release * time }),
    })),
  };
}
