import { range } from '../../numbers';
import { type Project, UNSCHEDULED } from '../../project/model';
import type { SurrogateResource } from '../relaxation/preemptive-bound';
import { Cutsets } from './cutsets';
import { DecisionPoint } from './decision-point';
import { type BoundKind, NodeBounds } from './node-bounds';
import { PartialSchedule } from './partial-schedule';

/** What became of a branch. A bound's name means that this bound cut it. */
export type BranchOutcome = 'opened' | 'schedule' | 'left shift' | 'cutset' | BoundKind;

export interface Branch {
  /** 0 for a branch of the root. */
  readonly depth: number;
  readonly time: number;
  readonly running: readonly number[];
  readonly delayed: readonly number[];
  readonly outcome: BranchOutcome;
  /** The branch's lower bound, where one was worked out, or the makespan of its schedule. */
  readonly bound?: number;
}

/**
 * Depth-first branch and bound after Demeulemeester & Herroelen: the clock moves from finish to finish, and wherever
 * the candidates do not all fit, each smallest set to delay is a branch.
 */
export class BranchAndBound {
  /** A lower bound on the makespan of every schedule in the tree. */
  readonly rootBound: number;
  /** The bound that gave `rootBound`. */
  readonly rootBoundKind: BoundKind;
  /** The starts of the last schedule found. */
  schedule?: number[];
  private readonly state: PartialSchedule;
  private readonly bounds: NodeBounds;
  private readonly cutsets: Cutsets;
  private readonly path: DecisionPoint[] = [];
  private lastPoint?: DecisionPoint;
  private lastBound?: number;

  /** Looks for schedules shorter than `target`, which falls as they are found. `nonDelay` keeps to non-delay schedules. */
  constructor(
    project: Project,
    public target: number,
    private readonly nonDelay = false,
    surrogate?: SurrogateResource,
  ) {
    this.state = new PartialSchedule(project);
    this.bounds = new NodeBounds(this.state, surrogate);
    this.cutsets = new Cutsets(this.state, nonDelay);
    const first = range(project.activities.length).filter((j) => project.activities[j].predecessors.length === 0);
    const candidates = this.state.completeFinished(first, 0);
    this.rootBound = this.bounds.at(0, candidates, Infinity);
    this.rootBoundKind = this.bounds.kind;
    this.path.push(new DecisionPoint(this.state, 0, candidates, !nonDelay));
  }

  /** When true, no schedule shorter than `target` exists. */
  get finished(): boolean {
    return this.path.length === 0 || this.target <= this.rootBound;
  }

  /** Does a small, bounded piece of work. Returns the outcome if that was a branch. */
  advance(): BranchOutcome | undefined {
    const { state, path } = this;
    const point = path[path.length - 1];
    state.undoCompletions(point.completedCount);
    for (let place = 0; place < point.candidates.length; place++)
      state.setStart(point.candidates[place], point.startsOnArrival[place]);

    if (!point.nextSet(this.target)) {
      // Store the node only once it is fully searched. Stored earlier, it would dominate its own descendants.
      this.cutsets.remember(point.time, point.candidates);
      path.pop();
      return undefined;
    }
    return point.isMaximal() ? this.branch(point) : undefined;
  }

  /** The branch that `advance` has just returned `outcome` for. */
  describe(outcome: BranchOutcome): Branch {
    const point = this.lastPoint as DecisionPoint;
    return {
      depth: this.path.indexOf(point),
      time: point.time,
      running: point.candidates.filter((_, place) => point.kept[place]),
      delayed: point.candidates.filter((_, place) => !point.kept[place]),
      outcome,
      bound: this.lastBound,
    };
  }

  private branch(point: DecisionPoint): BranchOutcome {
    const { state, path } = this;
    this.lastPoint = point;
    this.lastBound = undefined;
    let next = Infinity;
    let vacatedFrom = Infinity;
    for (let place = 0; place < point.candidates.length; place++) {
      const activity = point.candidates[place];
      const start = point.startsOnArrival[place];
      if (point.kept[place]) {
        if (start === UNSCHEDULED) state.setStart(activity, point.time);
        next = Math.min(next, state.starts[activity] + state.durations[activity]);
      } else if (start !== UNSCHEDULED) {
        state.setStart(activity, UNSCHEDULED);
        vacatedFrom = Math.min(vacatedFrom, start);
      }
    }
    for (let depth = path.length - 2; depth >= 0 && path[depth].time >= vacatedFrom; depth--) {
      if (path[depth].allowsLeftShift()) return 'left shift';
    }

    const candidates = state.completeFinished(point.candidates, next);
    if (this.cutsets.dominates(next, candidates)) return 'cutset';
    this.lastBound = this.bounds.at(next, candidates, this.target);
    if (this.lastBound >= this.target) return this.bounds.kind;
    if (candidates.length === 0) {
      this.target = next;
      this.schedule = Array.from(state.starts);
      return 'schedule';
    }
    path.push(new DecisionPoint(state, next, candidates, !this.nonDelay));
    return 'opened';
  }
}
