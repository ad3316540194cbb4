import { openSearch } from '../search/solve';

/** Runs a method to its end, and returns its result with the insight of every iteration. */
export function watchSearch(project, method, options = {}) {
  const { iterations, solution } = openSearch(project, method, options);
  const insights = [];
  for (const build of iterations) if (build) insights.push(build());
  return { insights, ...solution() };
}
