import { maxOf, minOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { linksOutOf } from './path-times';

export type FloatMistake =
  | 'total-for-free'
  | 'largest-gap'
  | 'gap-from-start'
  | 'gap-to-finish'
  | 'gap-without-link'
  | 'end-gap-missed'
  | 'slip';

/** How far `activity` can slip before each of its links moves the successor. */
export function gapsAfter(project: Project, activity: number) {
  const { earliestStart } = criticalPath(project);
  return linksOutOf(project, activity).map(({ successor, distance }) => ({
    successor,
    gap: earliestStart[successor] - distance - earliestStart[activity],
  }));
}

/** Undefined for the right free float. */
export function markFreeFloat(project: Project, j: number, answer: number): FloatMistake | undefined {
  const { earliestStart, earliestFinish, slack, freeFloat } = criticalPath(project);
  if (answer === freeFloat[j]) return undefined;
  const { successors } = project.activities[j];
  if (successors.length === 0) return answer === 0 ? 'end-gap-missed' : 'slip';
  const nextStart = minOf(successors, (i) => earliestStart[i]);
  const typical: [FloatMistake, number][] = [
    ['total-for-free', slack[j]],
    ['largest-gap', maxOf(gapsAfter(project, j), ({ gap }) => gap)],
    ['gap-without-link', nextStart - earliestFinish[j]],
    ['gap-from-start', nextStart - earliestStart[j]],
    ['gap-to-finish', minOf(successors, (i) => earliestFinish[i]) - earliestFinish[j]],
  ];
  return typical.find(([, value]) => value === answer)?.[0] ?? 'slip';
}
