import type { Project } from '@core/project/model';
import { findMethod } from '@core/search/registry';
import { type Solution, solve } from '@core/search/solve';
import { canSchedule } from '@core/search/support';
import { joinSolutions } from '@core/search/threads';

const REPORT_MILLISECONDS = 100;
/**
 * Larger projects run `best` first: a proof is unlikely there, and the branch and bound alone finds far longer
 * schedules.
 */
const MAX_ACTIVITIES_TO_PROVE_FIRST = 36;
const MAX_HEURISTIC_SECONDS = 10;

/**
 * Reports each better schedule or bound, so that stopping the worker loses neither. Where `exact` cannot run,
 * a schedule is known to be optimal only if it meets the lower bound.
 */
export function findOptimum(project: Project, seconds: number, onProgress: (solution: Solution) => unknown): Solution {
  let reported: Solution | undefined;
  let due = 0;
  const watch = (current: () => Solution) => {
    if (performance.now() < due) return;
    due = performance.now() + REPORT_MILLISECONDS;
    const solution = reported ? joinSolutions([reported, current()]) : current();
    if (solution.makespan !== reported?.makespan || solution.lowerBound !== reported.lowerBound) onProgress(solution);
    reported = solution;
  };
  if (!canSchedule(findMethod('exact').kind, project)) return solve(project, 'best', { seconds }, watch);
  if (project.activities.length <= MAX_ACTIVITIES_TO_PROVE_FIRST) return solve(project, 'exact', { seconds }, watch);

  const share = Math.min(seconds / 3, MAX_HEURISTIC_SECONDS);
  const found = solve(project, 'best', { seconds: share }, watch);
  if (found.optimal) return found;
  onProgress(found);
  reported = found;
  return joinSolutions([found, solve(project, 'exact', { seconds: seconds - share }, watch)]);
}
