import { meanOf } from '../project/estimate';
import { createProject } from '../project/project';

/** The id and name; the optimistic, most likely and pessimistic days; the fitters needed; the predecessors. */
const ROWS: readonly [string, string, number, number, number, number, string[]][] = [
  ['A', 'Clear the shop', 2, 3, 4, 4, []],
  ['B', 'Lay the floor', 2, 3, 10, 3, ['A']],
  ['C', 'Let it dry', 1, 3, 11, 0, ['B']],
  ['D', 'Build the bar', 4, 5, 12, 3, ['C']],
  ['E', 'Await the ovens', 1, 3, 11, 0, ['A']],
  ['F', 'Fit the kitchen', 2, 3, 10, 3, ['E']],
  ['G', 'Await inspection', 2, 4, 12, 0, ['F']],
  ['H', 'Get the licence', 9, 12, 21, 0, ['A']],
  ['I', 'Move in', 2, 3, 4, 4, ['D', 'G', 'H']],
];

/** Three paths of nearly equal length merge. With mean durations, two of them take turns with the fitters exactly. */
export const cafe = createProject({
  name: 'Opening a café',
  resources: [{ name: 'Fitters', capacity: 4 }],
  activities: ROWS.map(([id, name, optimistic, likely, pessimistic, fitters, predecessors]) => {
    const estimate = { optimistic, likely, pessimistic };
    return { id, name, duration: meanOf(estimate), estimate, demands: [fitters], predecessors };
  }),
});
