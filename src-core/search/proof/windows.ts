import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';

/** The earliest and the latest start of each activity. */
export interface Windows {
  readonly earliest: readonly number[];
  readonly latest: readonly number[];
}

/** What the links and release times allow if the project is to end by `deadline`. */
export function windowsFor(project: Project, deadline: number): Windows {
  const { length, earliestStart, latestStart } = criticalPath(project);
  return { earliest: earliestStart, latest: latestStart.map((start) => start + deadline - length) };
}
