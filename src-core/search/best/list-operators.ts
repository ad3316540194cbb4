import type { FlatProject } from '../../kernel/flat-project';
import { maxOf, range, sumOf } from '../../numbers';
import type { Random } from '../../random';
import type { Member } from './population';

/** Crossover draws this many segments, and reorders the one with the lowest resource use. */
const SEGMENT_DRAWS = 4;
/** The total work is scaled to this integer, because integers add up faster than fractions. */
const WORK_UNITS = 2 ** 29;

/** Crossover and mutation. The children are decoded in one direction, and their parents are justified in the other. */
export class ListOperators {
  /** The segment of the mother's list that the last child took in the father's order. */
  private from = 0;
  private to = 0;
  /** Each activity's work, with the scarcer resources counting more. */
  private readonly work: Int32Array;
  private readonly workBefore: Int32Array;
  private readonly marks: Uint8Array;

  constructor(
    private readonly project: FlatProject,
    private readonly random: Random,
  ) {
    const { count, resourceCount, durations, holds, capacities } = project;
    const share = (j: number, k: number) => (durations[j] * holds[j * resourceCount + k]) / (capacities[k] || 1);
    const loads = range(resourceCount).map((k) => sumOf(range(count), (j) => share(j, k)));
    const scarcest = maxOf(loads, (load) => load, 0) || 1;
    const work = range(count).map((j) => sumOf(loads.keys(), (k) => share(j, k) * (loads[k] / scarcest) ** 2));
    const total = sumOf(work, Number) || 1;
    this.work = Int32Array.from(work, (amount) => (WORK_UNITS * amount) / total);
    this.workBefore = new Int32Array(count + 1);
    this.marks = new Uint8Array(count);
  }

  /** Copies the mother's list, and puts a segment that uses the resources poorly in the father's order. */
  cross(mother: Member, father: Member, child: Int32Array): void {
    const { marks } = this;
    this.chooseSegment(mother);
    const { from, to } = this;
    child.set(mother.list);
    for (let place = from; place < to; place++) marks[child[place]] = 1;
    // Writing every activity, but advancing only after a marked one, avoids a branch.
    const { list } = father;
    for (let place = 0, filled = from; filled < to; place++) {
      const activity = list[place];
      child[filled] = activity;
      filled += marks[activity];
      marks[activity] = 0;
    }
  }

  /** Moves one activity of the child to any place between its last predecessor and its first successor. */
  shift(child: Int32Array): void {
    const { marks, random } = this;
    const place = random.below(child.length);
    const activity = child[place];
    this.markNeighbours(activity, 1);
    let low = place;
    let high = place;
    while (low > 0 && marks[child[low - 1]] === 0) low--;
    while (high < child.length - 1 && marks[child[high + 1]] === 0) high++;
    this.markNeighbours(activity, 0);
    const target = random.between(low, high);
    for (let at = place; at > target; at--) child[at] = child[at - 1];
    for (let at = place; at < target; at++) child[at] = child[at + 1];
    child[target] = activity;
  }

  private markNeighbours(activity: number, mark: number): void {
    const { marks } = this;
    const { predecessors, successors } = this.project;
    for (let arc = predecessors.first[activity]; arc < predecessors.first[activity + 1]; arc++)
      marks[predecessors.targets[arc]] = mark;
    for (let arc = successors.first[activity]; arc < successors.first[activity + 1]; arc++)
      marks[successors.targets[arc]] = mark;
  }

  private chooseSegment({ list, starts }: Member): void {
    const { work, workBefore, random } = this;
    const { count, durations } = this.project;
    for (let place = 0, sum = 0; place < count; place++) {
      sum = (sum + work[list[place]]) | 0;
      workBefore[place + 1] = sum;
    }
    const length = Math.max(1, Math.floor(count * (0.25 + 0.5 * random.fraction())));
    let lowestUse = Infinity;
    for (let draw = 0; draw < SEGMENT_DRAWS; draw++) {
      const from = random.below(count - length + 1);
      const first = list[from];
      const last = list[from + length - 1];
      // With lags, the list may not be in order of finish.
      const span = Math.max(0, starts[first] + durations[first] - starts[last] - durations[last]) + 1;
      const use = (workBefore[from + length] - workBefore[from]) / span;
      if (use >= lowestUse) continue;
      lowestUse = use;
      this.from = from;
      this.to = from + length;
    }
  }
}
