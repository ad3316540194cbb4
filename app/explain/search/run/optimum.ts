import type { Project } from '@core/project/model';
import { type Solution, solve } from '@core/search/solve';

const REPORT_MILLISECONDS = 100;

/** Reports each better schedule or bound, so that stopping the worker loses neither. */
export function findOptimum(project: Project, seconds: number, onProgress: (solution: Solution) => unknown): Solution {
  let reported: Solution | undefined;
  let due = 0;
  return solve(project, 'exact', { seconds }, (current) => {
    if (performance.now() < due) return;
    due = performance.now() + REPORT_MILLISECONDS;
    const solution = current();
    if (solution.makespan !== reported?.makespan || solution.lowerBound !== reported.lowerBound) onProgress(solution);
    reported = solution;
  });
}
