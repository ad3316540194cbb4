import type { Project } from '../project/model';

/**
 * Several resources to a 32-bit word, so that one subtraction checks them all. Above each resource's free units stands
 * a guard bit, which a demand that does not fit borrows from.
 */
export class PackedResources {
  readonly words: number;
  readonly guards: Int32Array;
  /** The capacities, with the guard bits set. */
  readonly capacities: Int32Array;
  /** Activity j's demands are the `words` words from `j * words`. */
  readonly demands: Int32Array;
  private readonly fields: { word: number; shift: number; bits: number }[];

  constructor(private readonly project: Project) {
    let [word, used] = [0, 0];
    this.fields = project.resources.map(({ capacity }) => {
      const bits = 32 - Math.clz32(capacity);
      if (used + bits + 1 > 32) [word, used] = [word + 1, 0];
      used += bits + 1;
      return { word, shift: used - bits - 1, bits };
    });
    this.words = word + 1;
    this.guards = new Int32Array(this.words);
    this.capacities = new Int32Array(this.words);
    this.demands = new Int32Array(this.words * project.activities.length);
    this.fields.forEach(({ word, shift, bits }, k) => {
      this.guards[word] |= 1 << (shift + bits);
      this.capacities[word] |= (project.resources[k].capacity | (1 << bits)) << shift;
      project.activities.forEach(({ holds }, j) => {
        this.demands[j * this.words + word] |= holds[k] << shift;
      });
    });
  }

  /** 1 or 0, found without a branch. */
  fits(j: number, free: Int32Array): number {
    const { words, guards, demands } = this;
    let borrowed = 0;
    for (let word = 0; word < words; word++) borrowed |= ~(free[word] - demands[j * words + word]) & guards[word];
    return Math.clz32(borrowed) >> 5;
  }

  /** A resource that `holder` holds and that j lacks, given the words of `free` from `offset`. -1 if there is none. */
  contested(j: number, holder: number, free: Int32Array, offset: number): number {
    const { fields, project } = this;
    for (let k = 0; k < fields.length; k++) {
      const { word, shift, bits } = fields[k];
      const left = (free[offset + word] >>> shift) & ((1 << bits) - 1);
      if (project.activities[j].holds[k] > left && project.activities[holder].holds[k] > 0) return k;
    }
    return -1;
  }
}
