import { disjunctivePairs } from '../clause-learning/model';
import type { Search } from '../search';

/** The parts of `exact`, which take turns. */
export type Part = 'improving' | 'relaxing' | 'raising' | 'closing' | 'tree';

/** The branch and bound wins on small projects in which many pairs of activities cannot overlap. */
const TREE = { maxActivities: 36, minPairsPerActivity: 3 };
/** On larger projects the linear program takes seconds, and gains little before then. */
const MAX_QUICKLY_RELAXED = 64;

/** How this thread divides its work. Of several threads, the second raises the bound and the others shorten the schedule. */
export function sharesOf({ project, thread }: Search): Record<Part, number> {
  const count = project.activities.length;
  const treeWins = count <= TREE.maxActivities && disjunctivePairs(project).length >= TREE.minPairsPerActivity * count;
  const tree = treeWins ? 0.8 : 0;
  const relaxing = count <= MAX_QUICKLY_RELAXED ? 1 : 0.2;
  // A small project's optimum is found long before it is proven.
  const improving = Math.min(0.3, count / 500);
  if (thread.count === 1) return { improving, relaxing, raising: 0.8, closing: 0, tree };
  if (thread.index === 0) return { improving: 0.4, relaxing: relaxing / 2, raising: 0, closing: 0.6, tree };
  if (thread.index === 1) return { improving: 0, relaxing, raising: 0.8, closing: 0, tree: 0 };
  return { improving: 1, relaxing: 0, raising: 0, closing: thread.index === 3 ? 9 : 0, tree: 0 };
}
