import { maxOf, minOf, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';

export const TIME_FIELDS = ['earliestStart', 'earliestFinish', 'latestStart', 'latestFinish', 'slack'] as const;
export type TimeField = (typeof TIME_FIELDS)[number];

export interface TimeCell {
  readonly activity: number;
  readonly field: TimeField;
}

/** `slip` is a wrong number that no known misconception gives. */
export type TimeMistake =
  | 'min-for-max'
  | 'max-for-min'
  | 'predecessor-start'
  | 'predecessors-added'
  | 'successor-finish'
  | 'own-finish'
  | 'duration-reversed'
  | 'counted-from-one'
  | 'free-slack'
  | 'whole-window'
  | 'slip';

/** Every cell after those it is worked out from: forward pass, backward pass, slack. */
export function cellsInOrder({ topologicalOrder }: Project): TimeCell[] {
  const cells = (order: readonly number[], ...fields: TimeField[]) =>
    order.flatMap((activity) => fields.map((field) => ({ activity, field })));
  return [
    ...cells(topologicalOrder, 'earliestStart', 'earliestFinish'),
    ...cells(topologicalOrder.toReversed(), 'latestFinish', 'latestStart'),
    ...cells(topologicalOrder, 'slack'),
  ];
}

/** Undefined for the right time. */
export function markTime(project: Project, cell: TimeCell, answer: number): TimeMistake | undefined {
  if (answer === criticalPath(project)[cell.field][cell.activity]) return undefined;
  return typicalWrongAnswers(project, cell).find(([, value]) => value === answer)?.[0] ?? 'slip';
}

/** What each misconception would put in the cell, the likeliest first. */
function typicalWrongAnswers(project: Project, { activity: j, field }: TimeCell): [TimeMistake, number][] {
  const { earliestStart, earliestFinish, latestStart, latestFinish, length } = criticalPath(project);
  const { predecessors, successors, duration } = project.activities[j];
  switch (field) {
    case 'earliestStart':
      return [
        ['min-for-max', minOf(predecessors, (i) => earliestFinish[i])],
        ['predecessor-start', maxOf(predecessors, (i) => earliestStart[i])],
        ['predecessors-added', sumOf(predecessors, (i) => earliestFinish[i])],
        ['counted-from-one', earliestStart[j] + 1],
      ];
    case 'earliestFinish':
      return [
        ['counted-from-one', earliestFinish[j] - 1],
        ['duration-reversed', earliestStart[j] - duration],
      ];
    case 'latestFinish':
      if (successors.length === 0) return [['own-finish', earliestFinish[j]]];
      return [
        ['max-for-min', maxOf(successors, (i) => latestStart[i])],
        ['successor-finish', minOf(successors, (i) => latestFinish[i])],
        ['own-finish', earliestFinish[j]],
        ['counted-from-one', latestFinish[j] - 1],
      ];
    case 'latestStart':
      return [
        ['duration-reversed', latestFinish[j] + duration],
        ['counted-from-one', latestStart[j] + 1],
      ];
    case 'slack':
      return [
        ['whole-window', latestFinish[j] - earliestStart[j]],
        ['free-slack', minOf(successors, (i) => earliestStart[i], length) - earliestFinish[j]],
      ];
  }
}
