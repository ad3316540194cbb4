import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { type SweepPoint, sweepCapacity as sweep } from '@core/search/capacity-sweep';

/** A quick round gives every capacity a result. A longer one then narrows the ranges that are not yet proven. */
const BUDGETS = [{ seconds: 0.1 }, { seconds: 1 }];

/** Awaits each progress report, so that none can arrive after the final result. */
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
