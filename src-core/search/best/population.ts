import { allocateTimes, type Times } from '../../kernel/decoder';
import type { FlatProject } from '../../kernel/flat-project';

/** A schedule that is justified in its population's direction. */
export interface Member {
  makespan: number;
  readonly starts: Times;
  /** Its activities by decreasing finish: the list that a pass in the other direction starts from. */
  readonly list: Int32Array;
  /** Where its signature begins. */
  readonly slot: number;
  /** Its makespan, and a fraction that falls with each birth: of equally bad members the oldest goes first. */
  rank: number;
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
  private readonly signatures: Float64Array;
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
    this.spares = Array.from({ length: size + 1 }, (_, index) => ({
      makespan: 0,
      starts: allocateTimes(project, activities),
      list: new Int32Array(activities),
      slot: index * SIGNATURE,
      rank: 0.5,
    }));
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
    const newcomer = spares[spares.length - 1];
    for (let part = 0; part < SIGNATURE; part++) {
      const at = 4 * part;
      signatures[newcomer.slot + part] =
        starts[landmarks[at]] + starts[landmarks[at + 1]] + starts[landmarks[at + 2]] + starts[landmarks[at + 3]];
    }
    let closeCount = 0;
    for (let place = members.length - 1; place >= 0; place--) {
      const member = members[place];
      // Two members are at least as far apart as their signatures, which mostly settles it.
      if (signatureGap(signatures, member.slot, newcomer.slot) > leastDistance) continue;
      if (this.distance(member.starts, starts) > leastDistance) continue;
      if (member.makespan < makespan) return undefined;
      close[closeCount++] = place;
    }
    spares.pop();
    for (let index = 0; index < closeCount; index++) this.remove(close[index]);
    if (members.length === this.size) this.remove(this.worst);
    newcomer.makespan = makespan;
    newcomer.starts.set(starts);
    newcomer.rank = makespan + 1 / (2 + this.births++);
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

  private distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
    let sum = 0;
    for (let index = 0; index < LANDMARKS; index++)
      sum += Math.abs(a[this.landmarks[index]] - b[this.landmarks[index]]);
    return sum;
  }

  private worstPlace(): number {
    const { members } = this;
    let worst = 0;
    let highest = -Infinity;
    for (let place = 0; place < members.length; place++) {
      const { rank } = members[place];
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
  }
}

function signatureGap(sums: Float64Array, a: number, b: number): number {
  const early =
    Math.abs(sums[a] - sums[b]) +
    Math.abs(sums[a + 1] - sums[b + 1]) +
    (Math.abs(sums[a + 2] - sums[b + 2]) + Math.abs(sums[a + 3] - sums[b + 3]));
  const late =
    Math.abs(sums[a + 4] - sums[b + 4]) +
    Math.abs(sums[a + 5] - sums[b + 5]) +
    (Math.abs(sums[a + 6] - sums[b + 6]) + Math.abs(sums[a + 7] - sums[b + 7]));
  return early + late;
}
