import { UNSCHEDULED } from '../../project/model';
import type { PartialSchedule } from './partial-schedule';

/**
 * A node of the tree: a time, and the activities that could run from then on. Each branch keeps a maximal set of them
 * that fits, and delays the rest. There can be too many branches to list, so they are generated one at a time, starting
 * with those that keep the most urgent activities.
 */
export class DecisionPoint {
  /** The start that each candidate had on arrival here. */
  readonly startsOnArrival: number[];
  /** Whether the current branch keeps each candidate. */
  readonly kept: boolean[];
  readonly completedCount: number;
  private readonly holds: (readonly number[])[];
  private readonly free: number[];
  private readonly soonestFinish: number;
  private fresh = true;

  /** With `mayRestart`, a running activity can be delayed too: it then starts over later. */
  constructor(
    private readonly state: PartialSchedule,
    readonly time: number,
    readonly candidates: number[],
    private readonly mayRestart: boolean,
  ) {
    const { project, starts, durations, tails } = state;
    const waits = (j: number) => Number(starts[j] === UNSCHEDULED);
    candidates.sort((a, b) => waits(a) - waits(b) || durations[b] + tails[b] - durations[a] - tails[a] || a - b);
    this.startsOnArrival = candidates.map((j) => starts[j]);
    this.kept = candidates.map(() => false);
    this.holds = candidates.map((j) => project.activities[j].holds);
    this.free = project.resources.map(({ capacity }) => capacity);
    this.completedCount = state.completed.length;
    this.soonestFinish = time + candidates.reduce((least, j) => Math.min(least, state.remaining(j, time)), Infinity);
  }

  /** Moves to the next set that fits. Sets that cannot lead below `target` are passed over. False when none is left. */
  nextSet(target: number): boolean {
    const { candidates, kept, free, holds } = this;
    let place = -1;
    if (!this.fresh) {
      for (place = candidates.length - 1; place >= 0; place--) {
        if (!kept[place]) continue;
        kept[place] = false;
        add(free, holds[place], 1);
        if (this.mayDelay(place, target)) break;
      }
      if (place < 0) return false;
    }
    this.fresh = false;
    for (place++; place < candidates.length; place++) {
      kept[place] = fits(holds[place], free);
      if (kept[place]) add(free, holds[place], -1);
    }
    return true;
  }

  /** Whether the current set is a branch: no delayed candidate fits beside it. */
  isMaximal(): boolean {
    return this.kept.every((kept, place) => kept || !fits(this.holds[place], this.free));
  }

  /**
   * The left-shift rule. Activities that were kept here but delayed deeper in the tree have freed capacity. Returns
   * true if a candidate delayed here fits into that capacity: an earlier branch of this node kept it, and is already
   * searched.
   */
  allowsLeftShift(): boolean {
    const { candidates, kept, holds, state, time } = this;
    const vacated = (place: number) => {
      const start = state.starts[candidates[place]];
      return kept[place] && (start === UNSCHEDULED || start > time);
    };
    const room = [...this.free];
    for (let place = 0; place < kept.length; place++) if (vacated(place)) add(room, holds[place], 1);
    for (let place = 0; place < kept.length; place++) {
      if (vacated(place)) add(room, holds[place], -1);
      else if (!kept[place] && fits(holds[place], room)) return true;
    }
    return false;
  }

  private mayDelay(place: number, target: number): boolean {
    const activity = this.candidates[place];
    if (!this.mayRestart && this.startsOnArrival[place] !== UNSCHEDULED) return false;
    if (this.soonestFinish + this.state.durations[activity] + this.state.tails[activity] >= target) return false;
    // Delaying this candidate helps only if it competes for a resource with the candidates after it.
    return this.free.some((units, k) => {
      if (this.holds[place][k] === 0) return false;
      let wanted = 0;
      for (let other = place; other < this.holds.length && wanted <= units; other++) wanted += this.holds[other][k];
      return wanted > units;
    });
  }
}

function fits(holds: readonly number[], free: readonly number[]): boolean {
  for (let k = 0; k < free.length; k++) if (holds[k] > free[k]) return false;
  return true;
}

function add(free: number[], holds: readonly number[], sign: 1 | -1): void {
  for (let k = 0; k < free.length; k++) free[k] += sign * holds[k];
}
