import { allocateTimes, type Times } from '../../kernel/decoder';
import type { FlatProject } from '../../kernel/flat-project';

/** A schedule that is justified in its population's direction. */
export interface Member {
  makespan: number;
  readonly starts: Times;
  /** Its activities by decreasing finish: the list that a pass in the other direction starts from. */
  readonly list: Int32Array;
}

/** So many activities, spread evenly, tell schedules apart as well as all of them do, at a fraction of the cost. */
export const LANDMARKS = 32;
/** A signature holds the sums of the landmarks' starts, four at a time. */
const SIGNATURE = 8;

/**
 * Short schedules that keep their distance, which is the sum of the differences between their landmarks' starts.
 * Members are made once and then overwritten, so a search allocates nothing as it goes.
 */
export class Population {
  readonly members: Member[] = [];
  /** The longest makespan that can still join. */
  threshold = Infinity;
  private readonly spares: Member[];
  private readonly landmarks: Int32Array;
  /** In the order of `members`, and last the newcomer's. */
  private readonly signatures: Float64Array;
  /** Each member's makespan, and a fraction that falls with each birth: of equally bad members the oldest goes first. */
  private readonly ranks: Float64Array;
  private readonly close: Int32Array;
  private births = 0;
  /** The place of the member to go next, while the population is full. */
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
    this.landmarks = Int32Array.from({ length: LANDMARKS }, (_, index) => ((index + 0.5) * activities) / LANDMARKS);
  }

  /**
   * Within `leastDistance` of each other, only the shorter schedule stays, and of equals the newer.
   * Returns the new member, if any, for the caller to fill in its list.
   */
  offer(starts: ArrayLike<number>, makespan: number, leastDistance: number): Member | undefined {
    if (makespan > this.threshold) return undefined;
    const { members, spares, landmarks, signatures, close } = this;
    const own = this.size * SIGNATURE;
    for (let part = 0; part < SIGNATURE; part++) {
      const at = 4 * part;
      signatures[own + part] =
        starts[landmarks[at]] + starts[landmarks[at + 1]] + starts[landmarks[at + 2]] + starts[landmarks[at + 3]];
    }
    const suspects = this.findSuspects(leastDistance);
    let closeCount = 0;
    for (let index = 0; index < suspects; index++) {
      const member = members[close[index]];
      if (this.distance(member.starts, starts) > leastDistance) continue;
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

  /** Estimated from neighbours in the list. */
  meanDistance(): number {
    const { members } = this;
    let sum = 0;
    for (let place = 1; place < members.length; place++)
      sum += this.distance(members[place - 1].starts, members[place].starts);
    return sum / Math.max(1, members.length - 1);
  }

  /** Two schedules are at least as far apart as their signatures. Lists in `close` the members that this does not rule out. */
  private findSuspects(leastDistance: number): number {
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
      found += Number(early + late <= leastDistance);
    }
    return found;
  }

  private copySignature(from: number, to: number): void {
    const { signatures } = this;
    for (let part = 0; part < SIGNATURE; part++)
      signatures[to * SIGNATURE + part] = signatures[from * SIGNATURE + part];
  }

  private distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
    const { landmarks } = this;
    let sum = 0;
    for (let index = 0; index < LANDMARKS; index++) {
      const activity = landmarks[index];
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
