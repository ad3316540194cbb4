// The last step of a backward pass: the schedule of the reversed project is turned into real time.
import { criticalPath } from '../project/critical-path';
import type { Project, Starts } from '../project/model';
import { finishOf, makespanOf } from '../schedule/schedule';
import { mirrored } from '../sgs/parts';

export type MirrorMistake =
  'not-mirrored' | 'start-mirrored' | 'mirrored-at-path' | 'mirrored-before-release' | 'counted-from-one' | 'slip';

/** The real start times, and the project's end. `rear` holds the starts in the reversed project. */
export function mirrorOf(project: Project, rear: Starts) {
  const starts = mirrored(project, rear);
  return { starts, end: starts[0] + finishOf(project, rear, 0) };
}

/** Undefined for the right start. */
export function markMirrored(project: Project, rear: Starts, j: number, answer: number): MirrorMistake | undefined {
  const { starts, end } = mirrorOf(project, rear);
  if (answer === starts[j]) return undefined;
  const finish = finishOf(project, rear, j);
  const typical: [MirrorMistake, number][] = [
    ['start-mirrored', end - rear[j]],
    ['not-mirrored', rear[j]],
    ['mirrored-before-release', makespanOf(project, rear) - finish],
    ['mirrored-at-path', criticalPath(project).length - finish],
    ['counted-from-one', starts[j] + (project.ticks?.time ?? 1)],
  ];
  return typical.find(([, value]) => value === answer)?.[0] ?? 'slip';
}
