import { criticalPath } from '../../project/critical-path';
import { linksInto } from '../../project/links';
import type { Project } from '../../project/model';
import { timeUnit } from '../clause-learning/model';
import { type ConflictSet, shrinkConflictSet } from './conflict-set';
import { MAX_EXPLAINED_ACTIVITIES } from './limits';
import { findOverload, type Overload } from './overload';
import { findSequence, type Sequence } from './sequence';
import { windowsFor } from './windows';

export interface Path {
  readonly kind: 'path';
  /** The first starts at its release time, and a link decides the earliest start of each next one. */
  readonly activities: readonly number[];
}

export type Argument = Path | Overload | Sequence | ConflictSet;

/** Why no schedule ends by `deadline`, the next makespan below the optimum that the project's times allow. */
export interface Proof {
  readonly optimum: number;
  readonly deadline: number;
  readonly argument: Argument;
}

function longestPath(project: Project): Path {
  const { length, earliestStart, earliestFinish } = criticalPath(project);
  const activities = [];
  for (let j: number | undefined = earliestFinish.indexOf(length); j !== undefined; ) {
    activities.unshift(j);
    const start: number = earliestStart[j];
    if (start === (project.activities[j].release ?? 0)) break;
    j = linksInto(project, j).find((link) => earliestStart[link.predecessor] + link.distance === start)?.predecessor;
  }
  return { kind: 'path', activities };
}

/**
 * The simplest argument that `optimum`, which must be proven and above 0, cannot be beaten. A conflict set takes a
 * while to shrink, so `onProgress` gets each one on the way. Undefined if the project is too large for anything but
 * its critical path.
 */
export function whyNotShorter(
  project: Project,
  optimum: number,
  onProgress?: (proof: Proof) => unknown,
): Proof | undefined {
  const deadline = optimum - timeUnit(project);
  if (criticalPath(project).length > deadline) return { optimum, deadline, argument: longestPath(project) };
  if (project.activities.length > MAX_EXPLAINED_ACTIVITIES) return undefined;
  const windows = windowsFor(project, deadline);
  let argument: Argument | undefined = findOverload(project, windows) ?? findSequence(project, windows);
  if (!argument) {
    for (argument of shrinkConflictSet(project, deadline)) onProgress?.({ optimum, deadline, argument });
  }
  return argument && { optimum, deadline, argument };
}
