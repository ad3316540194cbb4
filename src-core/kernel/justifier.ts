import type { Project } from '../project/model';
import { reversed } from '../project/reversed';
import { makespanOf } from '../schedule/schedule';
import type { SerialDecoder } from './decoder';
import { Mirror } from './mirror';
import { serialDecoder } from './serial-decoder';
import { TimeOrder } from './time-order';

/** Double justification: every activity to the right, last finish first, and then to the left. Two passes. */
export class Justifier {
  /** Holds the justified schedule. */
  readonly forward: SerialDecoder;
  /** Holds the right-justified schedule, with time running back from its end. */
  readonly backward: SerialDecoder;
  private readonly list: Int32Array;
  private readonly backwardList: Int32Array;
  private readonly topological: Int32Array;
  private readonly order: TimeOrder;
  private readonly backwardOrder: TimeOrder;
  private readonly mirror: Mirror;

  constructor(private readonly project: Project) {
    this.forward = serialDecoder(project);
    this.backward = serialDecoder(reversed(project));
    this.topological = Int32Array.from(project.topologicalOrder);
    this.list = this.topological.slice();
    this.backwardList = this.topological.slice();
    this.order = new TimeOrder(project);
    this.backwardOrder = new TimeOrder(reversed(project));
    this.mirror = new Mirror(project);
  }

  /**
   * Returns the new makespan, which is never greater. `starts` must be feasible. Where links keep a pass from taking
   * the activities in time order, it can lose ground. A backward schedule shorter than `best` is saved even then.
   */
  justify(starts: ArrayLike<number>, makespan: number, best = makespan): number {
    const { forward, backward, mirror } = this;
    this.order.byDecreasingFinish(starts, makespan, this.topological, this.backwardList);
    const backwardMakespan = mirror.makespan(backward.starts, backward.decode(this.backwardList));
    this.backwardOrder.byDecreasingFinish(backward.starts, backwardMakespan, this.backwardList, this.list);
    const justified = forward.decode(this.list);
    if (backwardMakespan < Math.min(justified, best)) {
      const saved = mirror.leftJustified(backward.starts, backwardMakespan);
      forward.starts.set(saved);
      return makespanOf(this.project, saved);
    }
    if (justified <= makespan) return justified;
    forward.starts.set(starts);
    return makespan;
  }
}
