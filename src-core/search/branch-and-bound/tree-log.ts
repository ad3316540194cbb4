import type { Starts } from '../../project/model';
import type { IterationReport } from '../method';
import type { Branch, BranchAndBound, BranchOutcome } from './branch-and-bound';
import type { BoundKind } from './node-bounds';

export interface LoggedBranch extends Branch {
  /** The makespan that it had to beat. */
  readonly target: number;
}

export interface TreeReport extends IterationReport {
  readonly kind: 'tree';
  /** The first branches, in the order of the search. */
  readonly branches: readonly LoggedBranch[];
  /** Counts all branches, logged or not. */
  readonly counts: Readonly<Record<BranchOutcome, number>>;
  readonly rootBound: number;
  /** The bound that gave `rootBound`. Of several that reach it, the simplest. */
  readonly rootBoundKind: BoundKind;
  /** The makespan that the tree set out to beat. */
  readonly opening: number;
  /** The best schedule so far. */
  readonly starts: Starts;
  readonly makespan: number;
  readonly proven: boolean;
}

export const MAX_LOGGED_BRANCHES = 150;

/** Counts every branch, and keeps the first ones. */
export class TreeLog {
  readonly branches: LoggedBranch[] = [];
  readonly counts: Record<BranchOutcome, number> = {
    opened: 0,
    schedule: 0,
    'critical path': 0,
    workload: 0,
    'one at a time': 0,
    'left shift': 0,
    cutset: 0,
  };

  get isFull(): boolean {
    return this.branches.length >= MAX_LOGGED_BRANCHES;
  }

  /** Returns whether the branch was kept. */
  note(tree: BranchAndBound, outcome: BranchOutcome, target: number): boolean {
    this.counts[outcome]++;
    if (this.isFull) return false;
    this.branches.push({ ...tree.describe(outcome), target });
    return true;
  }
}
