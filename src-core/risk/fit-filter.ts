import { maxOf } from '../numbers';
import type { Project } from '../project/model';
import type { PackedResources } from './packed-resources';

/** The filter looks at the first four resources, and tells this many levels of each apart. */
const RESOURCES = 4;
const LEVEL_BITS = 5;
const LEVELS = 1 << LEVEL_BITS;

/**
 * Rules out, 32 at a time, most of the waiting activities that do not fit. For each resource and each level of its
 * free units, it holds the set of ranks whose demand is at most that level.
 */
export class FitFilter {
  private readonly sets: Int32Array;
  private readonly setWords: number;
  /** A resource's level is `(free[word] >>> shift) & mask`, up to the highest. Large demands lose `coarse` bits. */
  private readonly words = new Int32Array(RESOURCES);
  private readonly shifts = new Int32Array(RESOURCES);
  private readonly masks = new Int32Array(RESOURCES);
  private readonly coarse = new Int32Array(RESOURCES);

  constructor(
    private readonly project: Project,
    { fields }: PackedResources,
  ) {
    this.setWords = Math.ceil(project.activities.length / 32);
    this.sets = new Int32Array(RESOURCES * LEVELS * this.setWords);
    fields.slice(0, RESOURCES).forEach(({ word, shift, bits }, k) => {
      const largest = maxOf(project.activities, ({ holds }) => holds[k]);
      this.coarse[k] = Math.max(0, 32 - Math.clz32(largest) - LEVEL_BITS);
      this.words[k] = word;
      this.shifts[k] = shift + this.coarse[k];
      this.masks[k] = (1 << (bits - this.coarse[k])) - 1;
    });
  }

  setOrder(order: Int32Array): void {
    const { sets, setWords } = this;
    sets.fill(0);
    for (let k = 0; k < RESOURCES; k++) {
      const first = k * LEVELS * setWords;
      order.forEach((j, rank) => {
        const level = (this.project.activities[j].holds[k] ?? 0) >> this.coarse[k];
        sets[first + level * setWords + (rank >> 5)] |= 1 << rank;
      });
      for (let place = first + setWords; place < first + LEVELS * setWords; place++) sets[place] |= sets[place - setWords];
    }
  }

  /** Writes the ranks in `ready` that may fit to `ranks`, ascending, and returns how many there are. */
  list(ready: Int32Array, free: Int32Array, ranks: Int32Array): number {
    const { sets } = this;
    const a = this.setFor(0, free);
    const b = this.setFor(1, free);
    const c = this.setFor(2, free);
    const d = this.setFor(3, free);
    let found = 0;
    for (let word = 0; word < ready.length; word++) {
      let bits = ready[word] & sets[a + word] & sets[b + word] & sets[c + word] & sets[d + word];
      for (; bits !== 0; bits &= bits - 1) ranks[found++] = (word << 5) + 31 - Math.clz32(bits & -bits);
    }
    return found;
  }

  private setFor(k: number, free: Int32Array): number {
    const level = (free[this.words[k]] >> this.shifts[k]) & this.masks[k];
    return (k * LEVELS + Math.min(level, LEVELS - 1)) * this.setWords;
  }
}
