import type { Project } from '../project/model';
import { reversed } from '../project/reversed';
import type { SerialDecoder } from './decoder';
import { flatten } from './flat-project';
import { serialDecoder } from './serial-decoder';
import { TimeOrder } from './time-order';

/** Double justification: every activity to the right, last finish first, and then to the left. Two passes. */
export class Justifier {
  /** Holds the justified schedule. */
  readonly forward: SerialDecoder;
  /** Holds the right-justified schedule, with time running back from its end. */
  readonly backward: SerialDecoder;
  /** The list that decodes to the justified schedule. */
  readonly list: Int32Array;
  private readonly backwardList: Int32Array;
  private readonly topological: Int32Array;
  private readonly order: TimeOrder;

  constructor(project: Project) {
    this.forward = serialDecoder(project);
    this.backward = serialDecoder(reversed(project));
    this.topological = Int32Array.from(project.topologicalOrder);
    this.list = this.topological.slice();
    this.backwardList = this.topological.slice();
    this.order = new TimeOrder(flatten(project));
  }

  /** Returns the new makespan, which is never greater. `starts` must be feasible. */
  justify(starts: ArrayLike<number>, makespan: number): number {
    this.order.byDecreasingFinish(starts, makespan, this.topological, this.backwardList);
    const backwardMakespan = this.backward.decode(this.backwardList);
    this.order.byDecreasingFinish(this.backward.starts, backwardMakespan, this.backwardList, this.list);
    return this.forward.decode(this.list);
  }
}
