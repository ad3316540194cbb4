import { UNSCHEDULED } from '../project/model';
import { ABANDONED, allocateTimes, type SerialDecoder, type Times } from './decoder';
import type { FlatProject } from './flat-project';

/**
 * The serial decoder for any project. Free capacity is kept per interval between two events, in a linked list, so the
 * running time does not depend on the durations. `begin` and `place` run a pass one activity at a time.
 */
export class PlainSerial implements SerialDecoder {
  readonly starts: Times;
  /** Interval s lasts from `from[s]` until the start of interval `next[s]`. */
  private readonly from: Float64Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly free: Int32Array;
  /** The interval that begins when each scheduled activity finishes. */
  private readonly intervalAfter: Int32Array;
  private intervals = 0;

  constructor(private readonly project: FlatProject) {
    const { count, resourceCount } = project;
    this.starts = allocateTimes(project, count);
    // Each finish can begin an interval, and with lags each ready time too.
    const intervals = (project.linked ? 2 * count : count) + 2;
    this.from = new Float64Array(intervals);
    this.next = new Int32Array(intervals);
    this.previous = new Int32Array(intervals);
    this.free = new Int32Array(intervals * resourceCount);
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
    const { resourceCount, holds, durations, linked } = this.project;
    const duration = durations[activity];
    const demand = activity * resourceCount;

    let first = linked ? this.intervalWhenReady(activity) : this.intervalAfterPredecessors(activity);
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
    if (from[end] > finish) end = this.split(last, finish);
    for (let interval = first; interval !== end; interval = next[interval]) {
      for (let k = 0; k < resourceCount; k++) free[interval * resourceCount + k] -= holds[demand + k];
    }
    intervalAfter[activity] = end;
    this.starts[activity] = from[first];
    return finish;
  }

  private intervalAfterPredecessors(activity: number): number {
    const { from, intervalAfter } = this;
    const { first, targets } = this.project.predecessors;
    let latest = 0;
    for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
      const interval = intervalAfter[targets[arc]];
      if (from[interval] > from[latest]) latest = interval;
    }
    return latest;
  }

  /** The interval that begins at the activity's ready time. The search for it sets out from a predecessor's finish. */
  private intervalWhenReady(activity: number): number {
    const { from, next, previous, intervalAfter } = this;
    const { first, targets, gaps } = this.project.predecessors;
    let ready = this.project.releases[activity];
    let interval = 0;
    for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
      const after = intervalAfter[targets[arc]];
      if (from[after] + gaps[arc] <= ready) continue;
      ready = from[after] + gaps[arc];
      interval = after;
    }
    while (from[interval] > ready) interval = previous[interval];
    while (from[next[interval]] <= ready) interval = next[interval];
    return from[interval] === ready ? interval : this.split(interval, ready);
  }

  /** Cuts `interval` in two at `time`, and returns the later part. */
  private split(interval: number, time: number): number {
    const { next, previous, free } = this;
    const { resourceCount } = this.project;
    const later = this.intervals++;
    this.from[later] = time;
    next[later] = next[interval];
    previous[later] = interval;
    previous[next[interval]] = later;
    next[interval] = later;
    for (let k = 0; k < resourceCount; k++) free[later * resourceCount + k] = free[interval * resourceCount + k];
    return later;
  }
}
