import type { Project } from '../project/model';
import { type FlatProject, flatten } from './flat-project';

/** Up to this makespan per activity a counting sort is used. Above it, a comparison sort is faster. */
const MAX_PERIODS_PER_ACTIVITY = 16;

/**
 * The arcs along which a successor may finish before its predecessor, and all arcs that lead to them, the last first.
 * Each is a pair of entries: predecessor, then successor.
 */
function arcsOutOfFinishOrder(project: Project): Int32Array {
  const { linked, count, durations, successors } = flatten(project);
  const arcs: number[] = [];
  const affected = new Uint8Array(count);
  for (const i of linked ? project.topologicalOrder.toReversed() : []) {
    for (let arc = successors.first[i]; arc < successors.first[i + 1]; arc++) {
      const j = successors.targets[arc];
      if (!affected[j] && successors.gaps[arc] + durations[j] >= 0) continue;
      affected[i] = 1;
      arcs.push(i, j);
    }
  }
  return Int32Array.from(arcs);
}

/** Turns a schedule of one project into the activity list for the pass in the other direction. */
export class TimeOrder {
  /** All 0 between calls. */
  private readonly counts: Int32Array;
  private readonly places: Int32Array;
  private readonly keys: Int32Array;
  private readonly finishes: Float64Array;
  private readonly project: FlatProject;
  private readonly arcs: Int32Array;

  constructor(project: Project) {
    this.project = flatten(project);
    this.arcs = arcsOutOfFinishOrder(project);
    this.counts = new Int32Array(MAX_PERIODS_PER_ACTIVITY * this.project.count + 2);
    this.places = this.counts.slice();
    this.finishes = new Float64Array(this.project.count);
    this.keys = new Int32Array(this.project.count);
  }

  /**
   * Fills `into` with the activities by decreasing finish. Ties take the reverse order of `list`, which must be
   * precedence-feasible. That makes `into` feasible for the reversed project, even with zero durations. An activity
   * that finishes after a successor counts as finishing with it. No finish may lie past `makespan`.
   */
  byDecreasingFinish(starts: ArrayLike<number>, makespan: number, list: Int32Array, into: Int32Array): void {
    const { counts, places, keys, arcs } = this;
    const { count, durations } = this.project;
    if (makespan + 2 > counts.length) {
      this.sortByComparing(starts, list, into);
      return;
    }
    const end = makespan | 0;
    for (let j = 0; j < count; j++) {
      const key = (end - starts[j] - durations[j]) | 0;
      keys[j] = key;
      counts[key]++;
    }
    for (let arc = 0; arc < arcs.length; arc += 2) {
      const i = arcs[arc];
      counts[keys[i]]--;
      keys[i] = Math.max(keys[i], keys[arcs[arc + 1]]);
      counts[keys[i]]++;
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

  private sortByComparing(starts: ArrayLike<number>, list: Int32Array, into: Int32Array): void {
    const { finishes, arcs } = this;
    const { count, durations } = this.project;
    for (let j = 0; j < count; j++) finishes[j] = starts[j] + durations[j];
    for (let arc = 0; arc < arcs.length; arc += 2)
      finishes[arcs[arc]] = Math.min(finishes[arcs[arc]], finishes[arcs[arc + 1]]);
    into.set(list);
    into.reverse().sort((a, b) => finishes[b] - finishes[a]);
  }
}
