import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import type { Search } from '../search';
import type { BranchAndBound, BranchOutcome } from './branch-and-bound';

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
