import { allocateTimes, type Times } from '../../kernel/decoder';
import type { FlatProject } from '../../kernel/flat-project';

/** A schedule that is justified in its population's direction. */
export interface Member {
  makespan: number;
  readonly starts: Times;
  /** Its activities by decreasing finish: the list that a pass in the other direction starts from. */
  readonly list: Int32Array;
}

/**
 * Distances are measured on this many evenly spread activities. That works as well as using all, and is much faster.
 */
export const SAMPLED_ACTIVITIES = 32;
/**
 * The length of a signature, which sums the sampled starts in groups of four. It gives a quick lower bound on a
 * distance.
 */
const SIGNATURE = 8;

/**
 * Short schedules that are kept a minimum distance apart. The distance of two schedules is the sum of the differences
 * between their sampled starts. Members are allocated once and then overwritten.
 */
export class Population {
  readonly members: Member[] = [];
  /** The longest makespan that can still join. */
  threshold = Infinity;
  private readonly spares: Member[];
  private readonly sampled: Int32Array;
  /** One signature for each of `members`. The last slot is for the schedule being offered. */
  private readonly signatures: Float64Array;
  /** Each member's makespan, plus a fraction that is larger for older members, so that ties remove the oldest. */
  private readonly ranks: Float64Array;
  private readonly close: Int32Array;
  private births = 0;
  /** The index of the member to remove next, while the population is full. */
  private worst = 0;

  constructor(
    private readonly size: number,
    project: FlatProject,
  ) {
    const activities = project.count;
    this.signatures = new Float64Array((size + 1) * SIGNATURE);
    this.spares = Array.from({ length: size + 1 }, () => ({
      makespan: 0,
      starts: allocateTimes(project, activities),
      list: new Int32Array(activities),
    }));
    this.ranks = new Float64Array(size);
    this.close = new Int32Array(size);
    this.sampled = Int32Array.from(
      { length: SAMPLED_ACTIVITIES },
      (_, index) => ((index + 0.5) * activities) / SAMPLED_ACTIVITIES,
    );
  }

  /**
   * Adds a schedule if it is short enough. Of two within `minDistance` of each other, the shorter stays, or in a tie
   * the newer. Returns the new member, if any, whose list the caller must fill in.
   */
  offer(starts: ArrayLike<number>, makespan: number, minDistance: number): Member | undefined {
    if (makespan > this.threshold) return undefined;
    const { members, spares, sampled, signatures, close } = this;
    const own = this.size * SIGNATURE;
    for (let part = 0; part < SIGNATURE; part++) {
      const at = 4 * part;
      signatures[own + part] =
        starts[sampled[at]] + starts[sampled[at + 1]] + starts[sampled[at + 2]] + starts[sampled[at + 3]];
    }
    const possiblyClose = this.findPossiblyClose(minDistance);
    let closeCount = 0;
    for (let index = 0; index < possiblyClose; index++) {
      const member = members[close[index]];
      if (this.distance(member.starts, starts) > minDistance) continue;
      if (member.makespan < makespan) return undefined;
      close[closeCount++] = close[index];
    }
    const newcomer = spares.pop() as Member;
    for (let index = 0; index < closeCount; index++) this.remove(close[index]);
    if (members.length === this.size) this.remove(this.worst);
    newcomer.makespan = makespan;
    newcomer.starts.set(starts);
    this.ranks[members.length] = makespan + 1 / (2 + this.births++);
    this.copySignature(this.size, members.length);
    members.push(newcomer);
    if (members.length === this.size) this.worst = this.worstPlace();
    this.threshold = members.length === this.size ? members[this.worst].makespan : Infinity;
    return newcomer;
  }

  /** An estimate, from the pairs that are adjacent in `members`. */
  meanDistance(): number {
    const { members } = this;
    let sum = 0;
    for (let place = 1; place < members.length; place++)
      sum += this.distance(members[place - 1].starts, members[place].starts);
    return sum / Math.max(1, members.length - 1);
  }

  /**
   * Lists in `close` the members whose signature is within `minDistance` of the offered one, and returns how many. The
   * others cannot be close, since two schedules are at least as far apart as their signatures.
   */
  private findPossiblyClose(minDistance: number): number {
    const { signatures: sums, close } = this;
    const own = this.size * SIGNATURE;
    const a = sums[own];
    const b = sums[own + 1];
    const c = sums[own + 2];
    const d = sums[own + 3];
    const e = sums[own + 4];
    const f = sums[own + 5];
    const g = sums[own + 6];
    const h = sums[own + 7];
    let found = 0;
    for (let place = this.members.length - 1; place >= 0; place--) {
      const at = place * SIGNATURE;
      const early =
        Math.abs(sums[at] - a) + Math.abs(sums[at + 1] - b) + (Math.abs(sums[at + 2] - c) + Math.abs(sums[at + 3] - d));
      const late =
        Math.abs(sums[at + 4] - e) +
        Math.abs(sums[at + 5] - f) +
        (Math.abs(sums[at + 6] - g) + Math.abs(sums[at + 7] - h));
      close[found] = place;
      found += Number(early + late <= minDistance);
    }
    return found;
  }

  private copySignature(from: number, to: number): void {
    const { signatures } = this;
    for (let part = 0; part < SIGNATURE; part++)
      signatures[to * SIGNATURE + part] = signatures[from * SIGNATURE + part];
  }

  private distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
    const { sampled } = this;
    let sum = 0;
    for (let index = 0; index < SAMPLED_ACTIVITIES; index++) {
      const activity = sampled[index];
      sum += Math.abs(a[activity] - b[activity]);
    }
    return sum;
  }

  private worstPlace(): number {
    const { ranks } = this;
    let worst = 0;
    let highest = -Infinity;
    for (let place = 0; place < ranks.length; place++) {
      const rank = ranks[place];
      if (rank <= highest) continue;
      highest = rank;
      worst = place;
    }
    return worst;
  }

  private remove(place: number): void {
    this.spares.push(this.members[place]);
    this.members[place] = this.members[this.members.length - 1];
    this.members.pop();
    this.ranks[place] = this.ranks[this.members.length];
    this.copySignature(this.members.length, place);
  }
}
