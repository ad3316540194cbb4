import type { FlatProject } from './flat-project';

/** Up to this makespan per activity a counting sort is used. Above it, a comparison sort is faster. */
const MAX_PERIODS_PER_ACTIVITY = 16;

/** Turns a schedule into the activity list for the pass in the other direction. */
export class TimeOrder {
  /** All 0 between calls. */
  private readonly counts: Int32Array;
  private readonly places: Int32Array;
  private readonly keys: Int32Array;

  constructor(private readonly project: FlatProject) {
    this.counts = new Int32Array(MAX_PERIODS_PER_ACTIVITY * project.count + 2);
    this.places = this.counts.slice();
    this.keys = new Int32Array(project.count);
  }

  /**
   * Fills `into` with the activities by decreasing finish. Ties take the reverse order of `list`, which must be
   * precedence-feasible. That makes `into` feasible for the reversed project, even with zero durations.
   */
  byDecreasingFinish(starts: ArrayLike<number>, makespan: number, list: Int32Array, into: Int32Array): void {
    const { counts, places, keys } = this;
    const { count, durations } = this.project;
    if (makespan + 2 > counts.length) {
      into.set(list);
      into.reverse().sort((a, b) => starts[b] + durations[b] - starts[a] - durations[a]);
      return;
    }
    const end = makespan | 0;
    for (let j = 0; j < count; j++) {
      const key = (end - starts[j] - durations[j]) | 0;
      keys[j] = key;
      counts[key]++;
    }
    for (let key = 0, sum = 0; key <= end; key++) {
      places[key] = sum;
      sum = (sum + counts[key]) | 0;
      counts[key] = 0;
    }
    for (let place = count - 1; place >= 0; place--) {
      const activity = list[place];
      into[places[keys[activity]]++] = activity;
    }
  }
}
