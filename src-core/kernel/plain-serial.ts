import { UNSCHEDULED } from '../project/model';
import { ABANDONED, allocateTimes, type SerialDecoder, type Times } from './decoder';
import type { FlatProject } from './flat-project';

/**
 * The serial decoder for any project. Free capacity is kept per interval between two finishes, in a linked list, so the
 * running time does not depend on the durations. `begin` and `place` run a pass one activity at a time.
 */
export class PlainSerial implements SerialDecoder {
  readonly starts: Times;
  /** Interval s lasts from `from[s]` until the start of interval `next[s]`. */
  private readonly from: Float64Array;
  private readonly next: Int32Array;
  private readonly free: Int32Array;
  /** The interval that begins when each scheduled activity finishes. */
  private readonly intervalAfter: Int32Array;
  private intervals = 0;

  constructor(private readonly project: FlatProject) {
    const { count, resourceCount } = project;
    this.starts = allocateTimes(project, count);
    this.from = new Float64Array(count + 2);
    this.next = new Int32Array(count + 2);
    this.free = new Int32Array((count + 2) * resourceCount);
    this.intervalAfter = new Int32Array(count);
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
    this.intervals = 2;
  }

  /** Schedules an activity whose predecessors are scheduled, and returns its finish. */
  place(activity: number): number {
    const { from, next, free, intervalAfter } = this;
    const { resourceCount, holds, durations, predecessors } = this.project;
    const duration = durations[activity];
    const demand = activity * resourceCount;

    let first = 0;
    for (let arc = predecessors.first[activity]; arc < predecessors.first[activity + 1]; arc++) {
      const interval = intervalAfter[predecessors.targets[arc]];
      if (from[interval] > from[first]) first = interval;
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
      const split = this.intervals++;
      from[split] = finish;
      next[split] = end;
      next[last] = split;
      for (let k = 0; k < resourceCount; k++) free[split * resourceCount + k] = free[last * resourceCount + k];
      end = split;
    }
    for (let interval = first; interval !== end; interval = next[interval]) {
      for (let k = 0; k < resourceCount; k++) free[interval * resourceCount + k] -= holds[demand + k];
    }
    intervalAfter[activity] = end;
    this.starts[activity] = from[first];
    return finish;
  }
}
