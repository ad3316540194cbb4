import { createProject } from './project';

/** Figure 1 of Kolisch & Hartmann (1999). */
export const chapterExample = createProject({
  name: 'Kolisch & Hartmann example',
  resources: [{ name: 'Resource 1', capacity: 4 }],
  activities: [
    { id: '1', duration: 3, demands: [2], predecessors: [] },
    { id: '2', duration: 4, demands: [3], predecessors: [] },
    { id: '3', duration: 2, demands: [4], predecessors: ['1'] },
    { id: '4', duration: 2, demands: [4], predecessors: ['2'] },
    { id: '5', duration: 1, demands: [3], predecessors: ['3'] },
    { id: '6', duration: 4, demands: [2], predecessors: ['4'] },
  ],
});
