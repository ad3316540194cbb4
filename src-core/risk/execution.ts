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
  /** The ranks of those among them that fit now, ascending. */
  private readonly fitting: Int32Array;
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
  /** The time, in an array because passing a fraction to a method would allocate. */
  private readonly clock = new Float64Array(1);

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
    this.fitting = new Int32Array(count);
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
    const { count, events, eventTimes, free, open, firstSuccessor, successors, ready, ranks, network } = this;
    const { starts, finishes, startOrder, finishOrder, freeBefore, sources, order } = this;
    const { demands, words, capacities } = this.resources;
    const { timed } = network;
    const byPriority = this.policy.scheme === 'parallel' && !this.policy.choose;
    const tolerance = TOLERANCE;
    open.set(this.predecessorCounts);
    free.set(capacities);
    freeBefore.set(capacities);
    for (let place = 0; place < sources.length; place++) {
      const j = sources[place];
      if (timed[j]) this.awaitReadyTime(j);
      else ready[ranks[j] >> 5] |= 1 << ranks[j];
    }

    let time = 0;
    let started = 0;
    let finished = 0;
    let moment = 0;
    for (;;) {
      while (this.pending > 0 && eventTimes[this.pending - 1] <= time + tolerance) {
        const j = events[--this.pending];
        if (eventTimes[this.pending] > time) time = eventTimes[this.pending];
        if (j < 0) {
          ready[ranks[~j] >> 5] |= 1 << ranks[~j];
          continue;
        }
        finishOrder[finished++] = j;
        for (let word = 0; word < words; word++) free[word] += demands[j * words + word];
        for (let arc = firstSuccessor[j], end = firstSuccessor[j + 1]; arc < end; arc++) {
          const successor = successors[arc];
          // Sets the bit once the count is 0. A branch here would often be mispredicted.
          ready[ranks[successor] >> 5] |= ((--open[successor] - 1) >>> 31) << ranks[successor];
        }
      }
      if (finished === count) break;

      // Starting stops early if an event falls due at once, because it may make a more urgent activity ready.
      let due = false;
      this.clock[0] = time;
      for (let fitting = this.findFitting(); fitting > 0 && !due; fitting = this.keepFitting(fitting)) {
        const rank = byPriority ? this.fitting[0] : this.choose(fitting, started);
        if (rank < 0) break;
        const j = order[rank];
        ready[rank >> 5] &= ~(1 << rank);
        for (let word = 0; word < words; word++) free[word] -= demands[j * words + word];
        startOrder[started++] = j;
        this.startMoments[j] = moment;
        starts[j] = time;
        finishes[j] = timed[j] ? network.finishTime(j, durations[j], this) : time + durations[j];
        eventTimes[this.pending] = finishes[j];
        this.addEvent(j);
        for (let arc = firstSuccessor[count + j]; arc < firstSuccessor[count + j + 1]; arc++) {
          if (--open[successors[arc]] === 0) this.awaitReadyTime(successors[arc]);
        }
        due = eventTimes[this.pending - 1] <= time + tolerance;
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

  /** Lists the ranks of the ready activities that fit, and returns how many there are. */
  private findFitting(): number {
    const { ready, firstDemands, fitting, resources } = this;
    const free = this.free[0];
    const guards = resources.guards[0];
    let found = 0;
    for (let word = 0; word < ready.length; word++) {
      for (let bits = ready[word]; bits !== 0; bits &= bits - 1) {
        const rank = (word << 5) + 31 - Math.clz32(bits & -bits);
        fitting[found] = rank;
        // Adds 1 if no guard bit was borrowed, without a branch.
        found += Math.clz32(~(free - firstDemands[rank]) & guards) >> 5;
      }
    }
    return resources.words === 1 ? found : this.keepFitting(found);
  }

  /** Drops from the list those that have started or no longer fit. */
  private keepFitting(listed: number): number {
    const { fitting, ready, order, resources, free } = this;
    let kept = 0;
    for (let place = 0; place < listed; place++) {
      const rank = fitting[place];
      fitting[kept] = rank;
      kept += (ready[rank >> 5] >>> rank) & resources.fits(order[rank], free);
    }
    return kept;
  }

  /** The rank that a serial policy or a dynamic rule starts now, or -1. */
  private choose(listed: number, started: number): number {
    const { fitting, policy } = this;
    if (!policy.choose) return fitting[0] === started ? started : -1;
    if (listed === 1) return fitting[0];
    const eligible = Array.from(fitting.subarray(0, listed), (rank) => this.order[rank]);
    return this.ranks[policy.choose(eligible, this.clock[0], started, this)];
  }

  private awaitReadyTime(j: number): void {
    this.eventTimes[this.pending] = this.network.readyTime(j, this);
    this.addEvent(~j);
  }

  /** Sorts in the event whose time was just written past the end of the queue. */
  private addEvent(event: number): void {
    const { events, eventTimes } = this;
    let place = this.pending++;
    const time = eventTimes[place];
    for (; place > 0 && eventTimes[place - 1] < time; place--) {
      events[place] = events[place - 1];
      eventTimes[place] = eventTimes[place - 1];
    }
    events[place] = event;
    eventTimes[place] = time;
  }
}
