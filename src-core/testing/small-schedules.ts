import fc from 'fast-check';
import { LINK_TYPES } from '../project/model';
import { createProject } from '../project/project';
import { isFeasible } from '../schedule/feasibility';

const link = fc.record({
  back: fc.integer({ min: 1, max: 4 }),
  type: fc.oneof(fc.constant('FS'), fc.constantFrom(...LINK_TYPES)),
  lag: fc.constantFrom(0, 0, 0, 1, -1, 2),
});
const activity = fc.record({
  duration: fc.constantFrom(0, 1, 1, 2, 2, 2, 3, 3),
  demands: fc.tuple(fc.constantFrom(1, 2, 2, 3, 4), fc.constantFrom(0, 0, 1, 2)),
  links: fc.array(link, { maxLength: 1 }),
  release: fc.constantFrom(0, 0, 0, 0, 1, 2),
});

/** Projects with every link type that are small enough for `allSchedules`, and whose resources mostly delay them. */
export const crowdedProjects = fc.array(activity, { minLength: 4, maxLength: 5 }).map((rows) =>
  createProject({
    name: 'Test',
    resources: [
      { name: 'R1', capacity: 4 },
      { name: 'R2', capacity: 3 },
    ],
    activities: rows.map(({ links, ...row }, j) => ({
      ...row,
      id: `a${j}`,
      predecessors: [],
      links: links
        .filter(({ back }) => back <= j)
        .map(({ back, type, lag }) => ({ predecessor: `a${j - back}`, type, lag })),
    })),
  }),
);

/** Every feasible schedule with whole starts that ends by `deadline`. Predecessors must come first in the project. */
export function* allSchedules(project, deadline, starts = []) {
  const { activities } = project;
  if (starts.length === activities.length) {
    if (isFeasible(project, starts)) yield starts;
    return;
  }
  const { duration, release = 0, predecessors, links } = activities[starts.length];
  const ready = links
    ? links.map(({ predecessor, distance }) => starts[predecessor] + distance)
    : predecessors.map((i) => starts[i] + activities[i].duration);
  for (let start = Math.max(release, ...ready); start + duration <= deadline; start++)
    yield* allSchedules(project, deadline, [...starts, start]);
}
