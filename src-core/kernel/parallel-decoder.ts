import { type Project, UNSCHEDULED } from '../project/model';
import { ABANDONED, allocateTimes, type Times } from './decoder';
import { type FlatProject, flatten } from './flat-project';
import { type EligibleSet, type Picker, pickByKey } from './picker';

/** The parallel scheme without events and without allocation. A picker may read its public fields. */
export class ParallelDecoder implements EligibleSet {
  readonly project: FlatProject;
  readonly starts: Times;
  readonly eligible: Int32Array;
  eligibleCount = 0;
  /** The first `activeCount` entries are A_g, with their finishes, the last to finish first. */
  readonly active: Int32Array;
  readonly finishes: Float64Array;
  activeCount = 0;
  readonly free: Int32Array;
  time = 0;
  decisions = 0;
  /** Activities that are ready, but not known to fit. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** With lags or release times: those whose predecessors have started but that are not ready, the last one first. */
  private readonly pending: Int32Array;
  private pendingCount = 0;
  private readonly readyTimes: Float64Array;
  private readonly open: Int32Array;
  private readonly inDegrees: Int32Array;
  private readonly sources: Int32Array;
  private readonly places: Float64Array;

  constructor(project: Project) {
    this.project = flatten(project);
    const { count, resourceCount } = this.project;
    this.starts = allocateTimes(this.project, count);
    this.finishes = new Float64Array(count);
    this.eligible = new Int32Array(count);
    this.active = new Int32Array(count);
    this.waiting = new Int32Array(count);
    this.pending = new Int32Array(count);
    this.readyTimes = new Float64Array(count);
    this.open = new Int32Array(count);
    this.places = new Float64Array(count);
    this.free = new Int32Array(resourceCount);
    this.inDegrees = Int32Array.from(project.activities, ({ predecessors }) => predecessors.length);
    this.sources = Int32Array.from(this.inDegrees.keys()).filter((j) => this.inDegrees[j] === 0);
    const { releases } = this.project;
    this.sources.sort((a, b) => releases[b] - releases[a]);
  }

  /** Returns the makespan, or ABANDONED once it is sure to reach `cutoff`. */
  decode(pick: Picker<ParallelDecoder>, cutoff = Infinity): number {
    const { eligible } = this;
    const { count, durations, tails, linked } = this.project;
    this.begin();
    let makespan = 0;
    while (this.decisions < count) {
      while (this.eligibleCount === 0) {
        if (linked) this.advanceToFinishOrReadyTime();
        else this.advanceToFinish();
      }
      const place = pick(this);
      const activity = eligible[place];
      eligible[place] = eligible[--this.eligibleCount];
      const finish = this.time + durations[activity];
      if (finish + tails[activity] >= cutoff) return ABANDONED;
      if (finish > makespan) makespan = finish;
      this.starts[activity] = this.time;
      this.decisions++;
      if (finish > this.time) this.activate(activity, finish);
      if (linked) this.followLinks(activity, finish);
      else if (finish === this.time) {
        this.complete(activity);
        this.admit();
      }
    }
    return makespan;
  }

  /** Takes the smallest key, and of equal keys the activity that stands first in the project. */
  decodeByKeys(keys: Float64Array, cutoff = Infinity): number {
    return this.decode((state) => pickByKey(state, keys), cutoff);
  }

  /** Takes the eligible activity that stands first in `list`. */
  decodeList(list: Int32Array, cutoff = Infinity): number {
    for (let place = 0; place < list.length; place++) this.places[list[place]] = place;
    return this.decodeByKeys(this.places, cutoff);
  }

  private begin(): void {
    this.starts.fill(UNSCHEDULED);
    this.open.set(this.inDegrees);
    this.free.set(this.project.capacities);
    this.eligibleCount = this.waitingCount = this.activeCount = this.decisions = this.time = 0;
    if (this.project.linked) {
      this.readyTimes.set(this.project.releases);
      this.pending.set(this.sources);
      this.pendingCount = this.sources.length;
    } else {
      this.eligible.set(this.sources);
      this.eligibleCount = this.sources.length;
    }
  }

  private activate(activity: number, finish: number): void {
    const { active, finishes, free, eligible } = this;
    const { holds, resourceCount } = this.project;
    let place = this.activeCount++;
    for (; place > 0 && finishes[place - 1] < finish; place--) {
      active[place] = active[place - 1];
      finishes[place] = finishes[place - 1];
    }
    active[place] = activity;
    finishes[place] = finish;
    for (let k = 0; k < resourceCount; k++) free[k] -= holds[activity * resourceCount + k];
    const count = this.eligibleCount;
    this.eligibleCount = 0;
    this.splitByFit(eligible, count);
  }

  private advanceToFinish(): void {
    const { active, finishes, free } = this;
    const { holds, resourceCount } = this.project;
    this.time = finishes[this.activeCount - 1];
    while (this.activeCount > 0 && finishes[this.activeCount - 1] === this.time) {
      const activity = active[--this.activeCount];
      for (let k = 0; k < resourceCount; k++) free[k] += holds[activity * resourceCount + k];
      this.complete(activity);
    }
    this.admit();
  }

  private advanceToFinishOrReadyTime(): void {
    const { active, finishes, free, pending, readyTimes, waiting } = this;
    const { holds, resourceCount } = this.project;
    const time = Math.min(
      this.activeCount > 0 ? finishes[this.activeCount - 1] : Infinity,
      this.pendingCount > 0 ? readyTimes[pending[this.pendingCount - 1]] : Infinity,
    );
    this.time = time;
    while (this.activeCount > 0 && finishes[this.activeCount - 1] === time) {
      const activity = active[--this.activeCount];
      for (let k = 0; k < resourceCount; k++) free[k] += holds[activity * resourceCount + k];
    }
    while (this.pendingCount > 0 && readyTimes[pending[this.pendingCount - 1]] === time)
      waiting[this.waitingCount++] = pending[--this.pendingCount];
    this.admit();
  }

  /** A successor's ready time is known once its last predecessor starts, and may have come already. */
  private followLinks(activity: number, finish: number): void {
    const { open, pending, readyTimes, waitingCount } = this;
    const { first, targets, gaps } = this.project.successors;
    for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
      const successor = targets[arc];
      const ready = Math.max(readyTimes[successor], finish + gaps[arc]);
      readyTimes[successor] = ready;
      if (--open[successor] > 0) continue;
      if (ready <= this.time) this.waiting[this.waitingCount++] = successor;
      else {
        let place = this.pendingCount++;
        for (; place > 0 && readyTimes[pending[place - 1]] < ready; place--) pending[place] = pending[place - 1];
        pending[place] = successor;
      }
    }
    if (this.waitingCount > waitingCount) this.admit();
  }

  private complete(activity: number): void {
    const { first, targets } = this.project.successors;
    for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
      if (--this.open[targets[arc]] === 0) this.waiting[this.waitingCount++] = targets[arc];
    }
  }

  private admit(): void {
    const count = this.waitingCount;
    this.waitingCount = 0;
    this.splitByFit(this.waiting, count);
  }

  /** Appends each of `activities` to `eligible` if it fits, or else to `waiting`. Writing to both avoids a branch. */
  private splitByFit(activities: Int32Array, count: number): void {
    const { eligible, waiting, free } = this;
    const { holds, resourceCount } = this.project;
    let { eligibleCount, waitingCount } = this;
    for (let place = 0; place < count; place++) {
      const activity = activities[place];
      const demand = activity * resourceCount;
      let lack = 0;
      if (resourceCount === 4) {
        lack =
          (free[0] - holds[demand]) |
          (free[1] - holds[demand + 1]) |
          (free[2] - holds[demand + 2]) |
          (free[3] - holds[demand + 3]);
      } else for (let k = 0; k < resourceCount; k++) lack |= free[k] - holds[demand + k];
      eligible[eligibleCount] = waiting[waitingCount] = activity;
      waitingCount += lack >>> 31;
      eligibleCount += 1 - (lack >>> 31);
    }
    this.eligibleCount = eligibleCount;
    this.waitingCount = waitingCount;
  }
}
