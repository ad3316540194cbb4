import { deviation, type InstanceResult, meanMakespan, type Reference } from './instance-results';
import { friedman } from './significance/friedman';
import { performanceProfiles } from './significance/performance-profile';
import { reversed, wilcoxonPairs } from './significance/wilcoxon';

export type Comparison = ReturnType<typeof compareMethods>;

/**
 * All tests of a study's methods at one budget. Wilcoxon's takes deviations, so that a long project weighs no more than
 * a short one. Needs two methods and an instance.
 */
export function compareMethods(results: readonly InstanceResult[], budget: number, reference: Reference) {
  const cells = results[0].trials.map((_, method) => ({ method, budget }));
  const makespans = cells.map((cell) => results.map((result) => meanMakespan(result, cell)));
  const pairs = wilcoxonPairs(cells.map((cell) => results.map((result) => deviation(result, cell, reference))));
  const sides = new Map([...pairs, ...pairs.map(reversed)].map((test) => [`${test.method} ${test.against}`, test]));
  return {
    pairs,
    /** The test of a pair from the first method's side. */
    between: (method: number, against: number) => sides.get(`${method} ${against}`),
    friedman: friedman(makespans),
    profiles: performanceProfiles(makespans),
  };
}
