import type { Project } from '@core/project/model';
import { type SearchProgress, searchPolicies } from '@core/risk/policy-search';
import type { RiskSettings } from '@core/risk/settings';
import { Simulation } from '@core/risk/simulation';

const REPORT_MILLISECONDS = 100;

/** Reports the best list so far as it goes, so that a search that is stopped has a result too. */
export function riskSearch(
  project: Project,
  settings: RiskSettings,
  lists: number,
  report: (progress: SearchProgress) => void,
): SearchProgress | undefined {
  let reported = -Infinity;
  let latest: SearchProgress | undefined;
  for (latest of searchPolicies(new Simulation(project, settings), lists)) {
    if (performance.now() - reported < REPORT_MILLISECONDS) continue;
    report(latest);
    reported = performance.now();
  }
  return latest;
}
