import { UNSCHEDULED } from '../project/model';
import { ABANDONED, allocateTimes, type SerialDecoder, type Times } from './decoder';
import type { FlatProject } from './flat-project';

/**
 * The serial decoder for any project. Free capacity is kept per stretch between two finishes, in a linked list,
 * so the cost does not depend on the durations. It can also be driven one activity at a time.
 */
export class PlainSerial implements SerialDecoder {
  readonly starts: Times;
  /** Stretch s lasts from `from[s]` until the start of stretch `next[s]`. */
  private readonly from: Float64Array;
  private readonly next: Int32Array;
  private readonly free: Int32Array;
  /** The stretch that begins when each scheduled activity finishes. */
  private readonly stretchAfter: Int32Array;
  private stretches = 0;

  constructor(private readonly project: FlatProject) {
    const { count, resourceCount } = project;
    this.starts = allocateTimes(project, count);
    this.from = new Float64Array(count + 2);
    this.next = new Int32Array(count + 2);
    this.free = new Int32Array((count + 2) * resourceCount);
    this.stretchAfter = new Int32Array(count);
  }

  decode(list: Int32Array, cutoff = Infinity): number {
    this.begin();
    let makespan = 0;
    for (let place = 0; place < list.length; place++) {
      const finish = this.place(list[place]);
      if (finish + this.project.tails[list[place]] >= cutoff) return ABANDONED;
      if (finish > makespan) makespan = finish;
    }
    return makespan;
  }

  begin(): void {
    this.starts.fill(UNSCHEDULED);
    this.free.set(this.project.capacities);
    this.next[0] = 1;
    this.from[1] = Infinity;
    this.stretches = 2;
  }

  /** Schedules an activity whose predecessors are scheduled, and returns its finish. */
  place(activity: number): number {
    const { from, next, free, stretchAfter } = this;
    const { resourceCount, holds, durations, predecessors } = this.project;
    const duration = durations[activity];
    const demand = activity * resourceCount;

    let first = 0;
    for (let arc = predecessors.first[activity]; arc < predecessors.first[activity + 1]; arc++) {
      const stretch = stretchAfter[predecessors.targets[arc]];
      if (from[stretch] > from[first]) first = stretch;
    }
    let finish = from[first] + duration;
    let last = first;
    let end = first;
    for (; from[end] < finish; end = next[end]) {
      last = end;
      let lack = 0;
      for (let k = 0; k < resourceCount; k++) lack |= free[end * resourceCount + k] - holds[demand + k];
      if (lack < 0) {
        first = next[end];
        finish = from[first] + duration;
      }
    }
    if (from[end] > finish) {
      const split = this.stretches++;
      from[split] = finish;
      next[split] = end;
      next[last] = split;
      for (let k = 0; k < resourceCount; k++) free[split * resourceCount + k] = free[last * resourceCount + k];
      end = split;
    }
    for (let stretch = first; stretch !== end; stretch = next[stretch]) {
      for (let k = 0; k < resourceCount; k++) free[stretch * resourceCount + k] -= holds[demand + k];
    }
    stretchAfter[activity] = end;
    this.starts[activity] = from[first];
    return finish;
  }
}
