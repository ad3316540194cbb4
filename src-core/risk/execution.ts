import type { Project } from '../project/model';
import { type Network, Times, TOLERANCE } from './network';
import { PackedResources } from './packed-resources';

/** Picks one of the activities that can start now. `started` counts those that have. */
export type DynamicChoice = (eligible: number[], time: number, started: number, execution: Execution) => number;

export interface Policy {
  /** Parallel starts whatever fits. Serial starts no activity before the one ahead of it in `order`. */
  readonly scheme: 'serial' | 'parallel';
  /** Every activity, the most urgent first. Project order under a dynamic rule. */
  readonly order: readonly number[];
  readonly choose?: DynamicChoice;
}

/** Carries out a project under a policy, as a discrete-event simulation. Each run overwrites the last. */
export class Execution extends Times {
  /** The activities in the order in which they started, and in which they finished. */
  readonly startOrder: Int32Array;
  readonly finishOrder: Int32Array;
  /** A moment is a stop of the clock. These give each activity's first, and each moment's state as it began. */
  readonly startMoments: Int32Array;
  readonly finishedBefore: Int32Array;
  readonly freeBefore: Int32Array;
  readonly resources: PackedResources;

  private readonly count: number;
  private readonly order: Int32Array;
  private readonly ranks: Int32Array;
  /** The first word of each activity's demands, by rank. Most that do not fit fail on it. */
  private readonly firstDemands: Int32Array;
  /** One bit per rank, set while the activity waits for nothing but resources or its turn. */
  private readonly ready: Int32Array;
  private readonly free: Int32Array;
  private readonly predecessorCounts: Int32Array;
  private readonly open: Int32Array;
  private readonly sources: Int32Array;
  /** Activity j's finish frees the successors in row j. Its start fixes the ready times of those in row count + j. */
  private readonly firstSuccessor: Int32Array;
  private readonly successors: Int32Array;
  /** Future events, the next one last: j for a finish, and ~j for a ready time. */
  private readonly events: Int32Array;
  private readonly eventTimes: Float64Array;
  private pending = 0;
  private started = 0;

  constructor(
    project: Project,
    readonly network: Network,
    readonly policy: Policy,
  ) {
    const { activities } = project;
    const count = activities.length;
    super(count);
    this.count = count;
    this.resources = new PackedResources(project);
    this.startOrder = new Int32Array(count);
    this.finishOrder = new Int32Array(count);
    this.startMoments = new Int32Array(count);
    this.finishedBefore = new Int32Array(2 * count + 2);
    this.freeBefore = new Int32Array((2 * count + 2) * this.resources.words);
    this.order = new Int32Array(count);
    this.ranks = new Int32Array(count);
    this.firstDemands = new Int32Array(count);
    this.ready = new Int32Array(Math.ceil(count / 32));
    this.free = new Int32Array(this.resources.words);
    this.predecessorCounts = Int32Array.from(activities, ({ predecessors }) => predecessors.length);
    this.open = new Int32Array(count);
    this.sources = Int32Array.from(activities.keys()).filter((j) => this.predecessorCounts[j] === 0);
    const rows = [0, 1].flatMap((timed) =>
      activities.map(({ successors }) => successors.filter((j) => network.timed[j] === timed)),
    );
    this.firstSuccessor = new Int32Array(rows.length + 1);
    for (const [row, { length }] of rows.entries()) this.firstSuccessor[row + 1] = this.firstSuccessor[row] + length;
    this.successors = Int32Array.from(rows.flat());
    this.events = new Int32Array(count);
    this.eventTimes = new Float64Array(count);
    this.setOrder(policy.order);
  }

  setOrder(order: ArrayLike<number>): void {
    const { demands, words } = this.resources;
    for (let rank = 0; rank < this.count; rank++) {
      this.order[rank] = order[rank];
      this.ranks[order[rank]] = rank;
      this.firstDemands[rank] = demands[order[rank] * words];
    }
  }

  /** Returns the makespan. A duration only sets the time of its activity's finish, so no choice can depend on it. */
  run(durations: Float64Array): number {
    const { count, events, eventTimes, free, open, firstSuccessor, successors, finishOrder, freeBefore, sources } =
      this;
    const { demands, words, capacities } = this.resources;
    open.set(this.predecessorCounts);
    free.set(capacities);
    this.started = 0;
    for (let place = 0; place < sources.length; place++) {
      const j = sources[place];
      if (this.network.timed[j]) this.addEvent(~j, this.network.releases[j]);
      else this.markReady(j);
    }

    let time = 0;
    let finished = 0;
    let moment = 0;
    for (let word = 0; word < words; word++) freeBefore[word] = free[word];
    for (;;) {
      while (this.pending > 0 && eventTimes[this.pending - 1] <= time + TOLERANCE) {
        const j = events[--this.pending];
        if (eventTimes[this.pending] > time) time = eventTimes[this.pending];
        if (j < 0) {
          this.markReady(~j);
          continue;
        }
        finishOrder[finished++] = j;
        for (let word = 0; word < words; word++) free[word] += demands[j * words + word];
        for (let arc = firstSuccessor[j]; arc < firstSuccessor[j + 1]; arc++) {
          if (--open[successors[arc]] === 0) this.markReady(successors[arc]);
        }
      }
      if (finished === count) break;

      // Starting stops early if an event falls due at once, because it may make a more urgent activity ready.
      let due = false;
      for (let rank = this.nextToStart(0, time); rank >= 0; rank = this.nextToStart(rank + 1, time)) {
        const j = this.order[rank];
        this.starts[j] = time;
        this.startMoments[j] = moment;
        this.start(j, durations);
        due = eventTimes[this.pending - 1] <= time + TOLERANCE;
        if (due) break;
      }
      if (due) continue;
      if (this.pending === 0) throw new Error('The policy starts nothing, though no activity is running.');
      time = eventTimes[this.pending - 1];
      this.finishedBefore[++moment] = finished;
      for (let word = 0; word < words; word++) freeBefore[moment * words + word] = free[word];
    }
    this.finishedBefore[moment + 1] = count;
    return time;
  }

  /** The rank of the activity to start now, or -1. Under fixed priorities, none before `from` fits. */
  private nextToStart(from: number, time: number): number {
    const { scheme, choose } = this.policy;
    if (scheme === 'serial') return this.started < this.count && this.canStart(this.started) ? this.started : -1;
    if (!choose) return this.firstThatFits(from);
    const eligible: number[] = [];
    for (let rank = this.firstThatFits(0); rank >= 0; rank = this.firstThatFits(rank + 1)) {
      eligible.push(this.order[rank]);
    }
    if (eligible.length === 0) return -1;
    return this.ranks[eligible.length === 1 ? eligible[0] : choose(eligible, time, this.started, this)];
  }

  private canStart(rank: number): boolean {
    return (this.ready[rank >> 5] & (1 << rank)) !== 0 && this.resources.fits(this.order[rank], this.free);
  }

  private firstThatFits(from: number): number {
    const { ready, firstDemands, resources } = this;
    const free = this.free[0];
    const guards = resources.guards[0];
    for (let word = from >> 5, mask = -1 << from; word < ready.length; word++, mask = -1) {
      for (let bits = ready[word] & mask; bits !== 0; bits &= bits - 1) {
        const rank = (word << 5) + 31 - Math.clz32(bits & -bits);
        if (((free - firstDemands[rank]) & guards) !== guards) continue;
        if (resources.words === 1 || resources.fits(this.order[rank], this.free)) return rank;
      }
    }
    return -1;
  }

  private start(j: number, durations: Float64Array): void {
    const { network, free, firstSuccessor, successors, count } = this;
    const { demands, words } = this.resources;
    this.ready[this.ranks[j] >> 5] &= ~(1 << this.ranks[j]);
    this.startOrder[this.started++] = j;
    for (let word = 0; word < words; word++) free[word] -= demands[j * words + word];
    this.finishes[j] = network.timed[j] ? network.finishTime(j, durations[j], this) : this.starts[j] + durations[j];
    this.addEvent(j, this.finishes[j]);
    for (let arc = firstSuccessor[count + j]; arc < firstSuccessor[count + j + 1]; arc++) {
      const successor = successors[arc];
      if (--this.open[successor] === 0) this.addEvent(~successor, network.readyTime(successor, this));
    }
  }

  private markReady(j: number): void {
    const rank = this.ranks[j];
    this.ready[rank >> 5] |= 1 << rank;
  }

  private addEvent(event: number, time: number): void {
    const { events, eventTimes } = this;
    let place = this.pending++;
    for (; place > 0 && eventTimes[place - 1] < time; place--) {
      events[place] = events[place - 1];
      eventTimes[place] = eventTimes[place - 1];
    }
    events[place] = event;
    eventTimes[place] = time;
  }
}
