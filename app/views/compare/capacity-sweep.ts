import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { type SweepPoint, sweepCapacity as sweep } from '@core/search/capacity-sweep';

/** A quick round draws the whole picture, and a longer one narrows what is left open. */
const BUDGETS = [{ seconds: 0.1 }, { seconds: 1 }];

/** Waits for each report to be taken: one still on its way could otherwise arrive after the result. */
export async function sweepCapacity(
  project: Project,
  resource: number,
  passes: readonly Pass[],
  onProgress: (points: SweepPoint[]) => unknown,
): Promise<SweepPoint[]> {
  let points: SweepPoint[] = [];
  for (points of sweep(project, resource, passes, BUDGETS)) await onProgress(points);
  return points;
}
