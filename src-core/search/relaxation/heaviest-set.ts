import { flatten } from '../../kernel/flat-project';
import { distanceBetween } from '../../project/links';
import type { Project } from '../../project/model';

/** For each two activities i and j, at i × count + j: 1 if the links keep them from overlapping. */
function separatedPairs(project: Project): Uint8Array {
  const { activities, topologicalOrder } = project;
  const count = activities.length;
  const separated = new Uint8Array(count * count);
  const longest = new Float64Array(count);
  const distances = activities.map(({ predecessors }, j) => predecessors.map((i) => distanceBetween(project, i, j)));
  for (let from = 0; from < count; from++) {
    longest.fill(-Infinity)[from] = 0;
    for (const j of topologicalOrder) {
      const { predecessors } = activities[j];
      for (let place = 0; place < predecessors.length; place++)
        longest[j] = Math.max(longest[j], longest[predecessors[place]] + distances[j][place]);
      if (j !== from && longest[j] >= activities[from].duration)
        separated[from * count + j] = separated[j * count + from] = 1;
    }
  }
  return separated;
}

/** Finds the heaviest set of activities that can run at the same time, by branch and bound. */
export class HeaviestSet {
  /** The work of all searches so far, in candidates looked at. */
  work = 0;
  weight = 0;
  members: number[] = [];
  private readonly count: number;
  private readonly resourceCount: number;
  private readonly holds: Int32Array;
  private readonly free: Int32Array;
  private readonly separated: Uint8Array;
  /** A row for each depth: the activities that could still join, heaviest first. */
  private readonly candidates: Int32Array;
  private readonly chosen: Int32Array;
  private weights: Float64Array = new Float64Array();
  private enough = 0;
  private softLimit = 0;
  private hardLimit = 0;

  constructor(project: Project) {
    const { count, resourceCount, holds, capacities } = flatten(project);
    this.count = count;
    this.resourceCount = resourceCount;
    this.holds = holds;
    this.free = capacities.slice();
    this.separated = separatedPairs(project);
    this.candidates = new Int32Array(count * (count + 1));
    this.chosen = new Int32Array(count);
  }

  /**
   * Sets `weight` and `members`, if a set is heavier than `floor`. Stops after `patience` work if it has found one, and
   * after `limit` in any case. Returns whether it searched to the end.
   */
  find(weights: Float64Array, floor: number, patience: number, limit: number): boolean {
    this.weights = weights;
    this.weight = this.enough = floor;
    this.members = [];
    this.softLimit = this.work + patience;
    this.hardLimit = this.work + limit;
    let size = 0;
    let total = 0;
    for (let j = 0; j < this.count; j++) {
      if (weights[j] <= 0) continue;
      let place = size++;
      for (; place > 0 && weights[this.candidates[place - 1]] < weights[j]; place--)
        this.candidates[place] = this.candidates[place - 1];
      this.candidates[place] = j;
      total += weights[j];
    }
    return this.extend(0, size, 0, total);
  }

  private extend(depth: number, size: number, weight: number, available: number): boolean {
    const { count, resourceCount, holds, free, separated, candidates, weights } = this;
    if (weight > this.weight) {
      this.weight = weight;
      this.members = Array.from(this.chosen.subarray(0, depth));
    }
    const row = depth * count;
    for (let place = 0; place < size && weight + available > this.weight; place++) {
      this.work += size - place;
      if (this.work > (this.weight > this.enough ? this.softLimit : this.hardLimit)) return false;
      const j = candidates[row + place];
      available -= weights[j];
      this.chosen[depth] = j;
      for (let k = 0; k < resourceCount; k++) free[k] -= holds[j * resourceCount + k];
      let kept = 0;
      let keptWeight = 0;
      for (let later = place + 1; later < size; later++) {
        const i = candidates[row + later];
        if (separated[j * count + i]) continue;
        let k = 0;
        while (k < resourceCount && holds[i * resourceCount + k] <= free[k]) k++;
        if (k < resourceCount) continue;
        candidates[row + count + kept++] = i;
        keptWeight += weights[i];
      }
      const finished = this.extend(depth + 1, kept, weight + weights[j], keptWeight);
      for (let k = 0; k < resourceCount; k++) free[k] += holds[j * resourceCount + k];
      if (!finished) return false;
    }
    return true;
  }
}
