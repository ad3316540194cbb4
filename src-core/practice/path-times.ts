import { maxOf, minOf, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { isPlainLink, linksInto } from '../project/links';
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
  | 'type-ignored'
  | 'lag-ignored'
  | 'lag-reversed'
  | 'release-ignored'
  | 'end-ignored'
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

/** Every link from `activity` to a successor. */
export const linksOutOf = (project: Project, activity: number) =>
  project.activities[activity].successors.flatMap((successor) =>
    linksInto(project, successor)
      .filter(({ predecessor }) => predecessor === activity)
      .map((link) => ({ ...link, successor })),
  );

/** What each misconception would put in the cell, the likeliest first. */
function typicalWrongAnswers(project: Project, { activity: j, field }: TimeCell): [TimeMistake, number][] {
  const { earliestStart, earliestFinish, latestStart, latestFinish, freeFloat, length } = criticalPath(project);
  const { predecessors, successors, duration, links, release = 0 } = project.activities[j];
  const unit = project.ticks?.time ?? 1;
  switch (field) {
    case 'earliestStart':
      if (links || release) {
        const into = linksInto(project, j);
        return [
          ['release-ignored', maxOf(into, ({ predecessor, distance }) => earliestStart[predecessor] + distance, 0)],
          [
            'lag-ignored',
            maxOf(into, ({ predecessor, distance, lag }) => earliestStart[predecessor] + distance - lag, release),
          ],
          ['type-ignored', maxOf(into, ({ predecessor, lag }) => earliestFinish[predecessor] + lag, release)],
          [
            'lag-reversed',
            maxOf(into, ({ predecessor, distance, lag }) => earliestStart[predecessor] + distance - 2 * lag, release),
          ],
        ];
      }
      return [
        ['min-for-max', minOf(predecessors, (i) => earliestFinish[i])],
        ['predecessor-start', maxOf(predecessors, (i) => earliestStart[i])],
        ['predecessors-added', sumOf(predecessors, (i) => earliestFinish[i])],
        ['counted-from-one', earliestStart[j] + unit],
      ];
    case 'earliestFinish':
      return [
        ['counted-from-one', earliestFinish[j] - unit],
        ['duration-reversed', earliestStart[j] - duration],
      ];
    case 'latestFinish': {
      if (successors.length === 0) return [['own-finish', earliestFinish[j]]];
      const out = linksOutOf(project, j);
      if (!out.every(isPlainLink)) {
        const limit = ({ successor, distance }: (typeof out)[number]) => latestStart[successor] - distance + duration;
        return [
          ['end-ignored', minOf(out, limit)],
          ['lag-ignored', minOf(out, (link) => limit(link) + link.lag, length)],
          ['type-ignored', minOf(out, ({ successor, lag }) => latestStart[successor] - lag, length)],
          ['lag-reversed', minOf(out, (link) => limit(link) + 2 * link.lag, length)],
          ['own-finish', earliestFinish[j]],
        ];
      }
      return [
        ['max-for-min', maxOf(successors, (i) => latestStart[i])],
        ['successor-finish', minOf(successors, (i) => latestFinish[i])],
        ['own-finish', earliestFinish[j]],
        ['counted-from-one', latestFinish[j] - unit],
      ];
    }
    case 'latestStart':
      return [
        ['duration-reversed', latestFinish[j] + duration],
        ['counted-from-one', latestStart[j] + unit],
      ];
    case 'slack':
      return [
        ['whole-window', latestFinish[j] - earliestStart[j]],
        ['free-slack', freeFloat[j]],
      ];
  }
}
