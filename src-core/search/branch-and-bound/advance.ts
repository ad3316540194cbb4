import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import type { SurrogateResource } from '../relaxation/preemptive-bound';
import type { Search } from '../search';
import { BranchAndBound, type BranchOutcome } from './branch-and-bound';

/** One step of the tree. A schedule that it finds goes to `search`, and becomes the one to beat. */
export function advanceTree(search: Search, tree: BranchAndBound): BranchOutcome | undefined {
  const outcome = tree.advance();
  if (outcome === 'schedule' && tree.schedule) {
    // Restarted activities leave gaps. Left-justifying gives an active schedule, which an activity list can reproduce.
    const starts = leftJustify(search.project, tree.schedule);
    tree.target = search.offer(starts, makespanOf(search.project, starts));
  }
  return outcome;
}

/** A step of a large project is slow, and reading the clock at each would slow a small one. */
export const isTimeToStop = (search: Search, step: number) => step % 64 === 63 && search.outOfTime;

/** Searches the tree for another method, below the best schedule that `search` has. Yields after each counted schedule. */
export function* exhaustTree(search: Search, surrogate?: SurrogateResource): Generator<undefined, void> {
  const { project } = search;
  const tree = new BranchAndBound(project, search.makespan, false, surrogate);
  search.raiseBound(tree.rootBound);
  while (!tree.finished && !search.done) {
    search.schedules++;
    for (let step = 0; step < project.activities.length && !tree.finished && !isTimeToStop(search, step); step++)
      advanceTree(search, tree);
    if (tree.finished) break;
    yield;
    tree.target = Math.min(tree.target, search.makespan);
  }
  if (tree.finished) search.raiseBound(search.makespan);
}
