import fc from 'fast-check';
import { createProject } from '../project/project';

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
