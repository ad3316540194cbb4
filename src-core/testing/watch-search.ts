import { openSearch } from '../search/solve';

/** Runs a method to its end, and returns its result with the report of every iteration. */
export function watchSearch(project, method, options = {}) {
  const { iterations, solution } = openSearch(project, method, options);
  const reports = [];
  for (const build of iterations) if (build) reports.push(build());
  return { reports, ...solution() };
}
