import type { FlatProject } from './flat-project';
import type { EligibleSet, Picker } from './picker';

/**
 * Builds precedence-feasible activity lists from a picker's choices, without allocation. The serial scheme's eligible
 * sets do not depend on times, so no schedule is needed.
 */
export class ListBuilder implements EligibleSet {
  readonly eligible: Int32Array;
  eligibleCount = 0;
  decisions = 0;
  /** How many predecessors of each activity are not in the list yet. */
  private readonly open: Int32Array;

  constructor(private readonly project: FlatProject) {
    this.eligible = new Int32Array(project.count);
    this.open = new Int32Array(project.count);
  }

  /** Fills `list` with all activities, and returns it. */
  build(pick: Picker, list: Int32Array = new Int32Array(this.project.count)): Int32Array {
    return this.fill(pick, list, this.begin());
  }

  /** Starts a list, for a caller that makes the choices itself. Returns how many activities are eligible. */
  begin(): number {
    const { open, eligible } = this;
    const { first } = this.project.predecessors;
    let size = 0;
    for (let j = 0; j < open.length; j++) {
      open[j] = first[j + 1] - first[j];
      if (open[j] === 0) eligible[size++] = j;
    }
    return size;
  }

  /** Takes the activity at `place` from the `count` eligible ones. Returns how many are eligible then. */
  take(place: number, count: number): number {
    const { open, eligible } = this;
    const { first, targets } = this.project.successors;
    const activity = eligible[place];
    let size = count - 1;
    eligible[place] = eligible[size];
    for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
      if (--open[targets[arc]] === 0) eligible[size++] = targets[arc];
    }
    return size;
  }

  /** Reorders `segment`, a subarray of a precedence-feasible list, so that the whole list stays feasible. */
  reorder(pick: Picker, segment: Int32Array): void {
    const { open, eligible } = this;
    const { first, targets } = this.project.successors;
    // Activities outside the segment count down from -1, so they never become eligible.
    open.fill(-1);
    for (let place = 0; place < segment.length; place++) open[segment[place]] = 0;
    let size = 0;
    for (let place = 0; place < segment.length; place++) {
      const j = segment[place];
      if (open[j] === 0) eligible[size++] = j;
      for (let arc = first[j]; arc < first[j + 1]; arc++) if (open[targets[arc]] >= 0) open[targets[arc]]++;
    }
    this.fill(pick, segment, size);
  }

  private fill(pick: Picker, list: Int32Array, sourceCount: number): Int32Array {
    for (let stage = 0, size = sourceCount; size > 0; stage++) {
      this.eligibleCount = size;
      this.decisions = stage;
      const place = pick(this);
      list[stage] = this.eligible[place];
      size = this.take(place, size);
    }
    return list;
  }
}
