import fc from 'fast-check';
import { LINK_TYPES } from '../project/model';
import { createProject, toProjectData } from '../project/project';

/** Rows of [id, duration, demands, predecessors separated by spaces]. */
export const projectData = (capacities, rows) => ({
  name: 'Test',
  resources: capacities.map((capacity, k) => ({ name: `R${k + 1}`, capacity })),
  activities: rows.map(([id, duration, demands, predecessors = '']) => ({
    id,
    duration,
    demands,
    predecessors: predecessors.split(' ').filter(Boolean),
  })),
});

export const smallProject = (capacities, rows) => createProject(projectData(capacities, rows));

/** Random projects with zero durations, any numbering, and milestones that ask for more than there is. */
export const randomProjects = ({ activities = 12, duration = 6, capacity = 6, resources = 3 } = {}) =>
  fc
    .record({
      capacities: fc.array(fc.integer({ min: 1, max: capacity }), { maxLength: resources }),
      size: fc.integer({ min: 1, max: activities }),
    })
    .chain(({ capacities, size }) => {
      const indices = [...Array(size).keys()];
      const row = fc.record({
        duration: fc.integer({ min: 0, max: duration }),
        demands: fc.tuple(...capacities.map((max) => fc.integer({ min: 0, max }))),
        links: fc.array(fc.nat(size - 1), { maxLength: 3 }),
      });
      return fc
        .tuple(fc.array(row, { minLength: size, maxLength: size }), fc.shuffledSubarray(indices, { minLength: size }))
        .map(([rows, order]) =>
          smallProject(
            capacities,
            order.map((rank) => {
              const { duration, demands, links } = rows[rank];
              const predecessors = links.filter((link) => link < rank).map((link) => `a${link}`);
              return [
                `a${rank}`,
                duration,
                demands.map((units) => (duration ? units : 2 * units)),
                predecessors.join(' '),
              ];
            }),
          ),
        );
    });

/** Random projects with every link type, lags, leads and release times. Two activities may have several links. */
export const randomLinkedProjects = ({ lag = 3, release = 6, ...sizes } = {}) =>
  randomProjects(sizes).chain((project) => {
    const data = toProjectData(project);
    const link = (predecessor) =>
      fc.record({
        predecessor: fc.constant(predecessor),
        type: fc.constantFrom(...LINK_TYPES),
        lag: fc.integer({ min: -lag, max: lag }),
      });
    const activities = data.activities.map((activity) =>
      fc
        .record({
          links: fc.tuple(...activity.predecessors.map((id) => fc.array(link(id), { minLength: 1, maxLength: 2 }))),
          release: fc.oneof(fc.constant(0), fc.constant(0), fc.nat(release)),
        })
        .map(({ links, release }) => ({ ...activity, predecessors: [], links: links.flat(), release })),
    );
    return fc.tuple(...activities).map((activities) => createProject({ ...data, activities }));
  });

/** Has every link type, a lead and a release time. Its resource delays it. */
export const linkedProject = createProject({
  name: 'Linked',
  resources: [{ name: 'Crew', capacity: 4 }],
  activities: [
    { id: 'A', duration: 3, demands: [2], predecessors: [] },
    { id: 'B', duration: 4, demands: [2], predecessors: [], links: [{ predecessor: 'A', type: 'SS', lag: 1 }] },
    { id: 'C', duration: 2, demands: [3], predecessors: [], release: 2 },
    { id: 'D', duration: 5, demands: [1], predecessors: [], links: [{ predecessor: 'C', type: 'FF', lag: 1 }] },
    { id: 'E', duration: 2, demands: [3], predecessors: ['A'], links: [{ predecessor: 'B', type: 'FS', lag: -1 }] },
    { id: 'F', duration: 3, demands: [2], predecessors: [], links: [{ predecessor: 'E', type: 'SF', lag: 4 }] },
    { id: 'G', duration: 2, demands: [3], predecessors: [], links: [{ predecessor: 'A', type: 'FS', lag: 2 }] },
  ],
});

/** In a project rescaled by 1.001, every count of ticks is over 1,000. This finds one that was printed as it is. */
export const PRINTED_TICKS = /(?<![\d.])\d+,?\d{3}\b/;

/** `project` with every time and every amount multiplied by a factor, such as 0.5. */
export function rescaled(project, time, amount = 1) {
  const { name, resources, activities } = toProjectData(project);
  return createProject({
    name,
    resources: resources.map((resource) => ({ ...resource, capacity: resource.capacity * amount })),
    activities: activities.map((activity) => ({
      ...activity,
      duration: activity.duration * time,
      demands: activity.demands.map((demand) => demand * amount),
      links: activity.links?.map((link) => ({ ...link, lag: link.lag * time })),
      release: (activity.release ?? 0) * time,
    })),
  });
}
