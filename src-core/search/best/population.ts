/** A schedule that is justified in its population's direction. */
export interface Member {
  makespan: number;
  readonly starts: Float64Array;
  /** Its activities by decreasing finish: the list that a pass in the other direction starts from. */
  readonly list: Int32Array;
  /** The starts of a few activities, by which distance is measured. */
  readonly landmarks: Float64Array;
  /** Their sum. Two members are at least as far apart as their sums, which often settles it. */
  landmarkSum: number;
  /** When it joined. Of equally bad members the oldest goes first. */
  born: number;
}

/** So many activities, spread evenly, tell schedules apart as well as all of them do, at a fraction of the cost. */
export const LANDMARKS = 32;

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
  private readonly close: Int32Array;
  private births = 0;

  constructor(
    private readonly size: number,
    activities: number,
  ) {
    this.spares = Array.from({ length: size + 1 }, () => ({
      makespan: 0,
      starts: new Float64Array(activities),
      list: new Int32Array(activities),
      landmarks: new Float64Array(LANDMARKS),
      landmarkSum: 0,
      born: 0,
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
    const { members, spares, landmarks, close } = this;
    const newcomer = spares[spares.length - 1];
    let sum = 0;
    for (let index = 0; index < LANDMARKS; index++) {
      const start = starts[landmarks[index]];
      newcomer.landmarks[index] = start;
      sum += start;
    }
    newcomer.landmarkSum = sum;
    let closeCount = 0;
    for (let place = members.length - 1; place >= 0; place--) {
      const member = members[place];
      if (
        Math.abs(member.landmarkSum - sum) > leastDistance ||
        distance(member, newcomer, leastDistance) > leastDistance
      )
        continue;
      if (member.makespan < makespan) return undefined;
      close[closeCount++] = place;
    }
    spares.pop();
    for (let index = 0; index < closeCount; index++) this.remove(close[index]);
    if (members.length === this.size) this.remove(this.worstPlace());
    newcomer.makespan = makespan;
    newcomer.starts.set(starts);
    newcomer.born = this.births++;
    members.push(newcomer);
    this.threshold = members.length === this.size ? members[this.worstPlace()].makespan : Infinity;
    return newcomer;
  }

  /** Estimated from neighbours in the list. */
  meanDistance(): number {
    const { members } = this;
    let sum = 0;
    for (let place = 1; place < members.length; place++) sum += distance(members[place - 1], members[place], Infinity);
    return sum / Math.max(1, members.length - 1);
  }

  private worstPlace(): number {
    const { members } = this;
    let worst = 0;
    for (let place = 1; place < members.length; place++) {
      const lead = members[place].makespan - members[worst].makespan;
      if (lead > 0 || (lead === 0 && members[place].born < members[worst].born)) worst = place;
    }
    return worst;
  }

  private remove(place: number): void {
    this.spares.push(this.members[place]);
    this.members[place] = this.members[this.members.length - 1];
    this.members.pop();
  }
}

/** Stops adding once past `enough`. It goes from the last landmark back, as late activities tend to differ most. */
function distance({ landmarks: a }: Member, { landmarks: b }: Member, enough: number): number {
  let sum = 0;
  for (let j = LANDMARKS - 8; j >= 0 && sum <= enough; j -= 8) {
    sum +=
      Math.abs(a[j] - b[j]) +
      Math.abs(a[j + 1] - b[j + 1]) +
      (Math.abs(a[j + 2] - b[j + 2]) + Math.abs(a[j + 3] - b[j + 3]));
    sum +=
      Math.abs(a[j + 4] - b[j + 4]) +
      Math.abs(a[j + 5] - b[j + 5]) +
      (Math.abs(a[j + 6] - b[j + 6]) + Math.abs(a[j + 7] - b[j + 7]));
  }
  return sum;
}
