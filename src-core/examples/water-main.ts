import type { LinkData, LinkType } from '../project/model';
import { createProject } from '../project/project';

const link = (predecessor: string, type: LinkType, lag: number): LinkData => ({ predecessor, type, lag });

/** In days. The pipes come after a day, and the filled trench must settle for a day before it is paved. */
export const waterMain = createProject({
  name: 'Water main',
  resources: [{ name: 'Workers', capacity: 5 }],
  activities: [
    { id: 'A', name: 'Dig the trench', duration: 4.5, demands: [2], predecessors: [] },
    { id: 'B', name: 'Unload the pipes', duration: 0.5, demands: [2], predecessors: [], release: 1 },
    {
      id: 'C',
      name: 'Lay the pipes',
      duration: 3,
      demands: [2],
      predecessors: ['B'],
      links: [link('A', 'SS', 1), link('A', 'FF', 0.5)],
    },
    { id: 'D', name: 'Fill the trench', duration: 3, demands: [1], predecessors: [], links: [link('C', 'SS', 1)] },
    { id: 'E', name: 'Connect houses', duration: 1.5, demands: [3], predecessors: [], links: [link('C', 'FS', -0.5)] },
    { id: 'F', name: 'Pave the road', duration: 1.5, demands: [4], predecessors: ['E'], links: [link('D', 'FS', 1)] },
  ],
});
