import { UNSCHEDULED } from '../../project/model';
import type { PartialSchedule } from './partial-schedule';

const FIRST_CELLS = 1 << 12;
/** 32 MB. A full store starts afresh, which costs time and never correctness. */
const MAX_CELLS = 1 << 22;
const CELLS_PER_BUCKET = 16;

/**
 * The cutset rule. It stores fully searched nodes. A stored node dominates a new one if it has started the same
 * activities, and its time and finishes are no later. An entry's cells are: next entry, the started bits, time, count,
 * then each running activity and its finish.
 */
export class Cutsets {
  private cells = new Float64Array(FIRST_CELLS);
  private buckets = new Int32Array(FIRST_CELLS / CELLS_PER_BUCKET);
  /** Cell 0 stays empty, so that 0 can end a chain. */
  private used = 1;

  /**
   * Among non-delay schedules an earlier finish can lead to a longer schedule. With `equalRemainingOnly`, one node
   * therefore dominates another only if their remaining times are equal.
   */
  constructor(
    private readonly state: PartialSchedule,
    private readonly equalRemainingOnly: boolean,
  ) {}

  dominates(time: number, candidates: readonly number[]): boolean {
    const { cells, state } = this;
    const bits = state.startedBits;
    for (let entry = this.buckets[this.bucketOf(bits, 0)]; entry !== 0; entry = cells[entry]) {
      const timeCell = entry + 1 + bits.length;
      const earlier = time - cells[timeCell];
      let matches = earlier >= 0;
      for (let word = 0; matches && word < bits.length; word++) matches = cells[entry + 1 + word] === bits[word];
      const end = timeCell + 2 + 2 * cells[timeCell + 1];
      for (let cell = timeCell + 2; matches && cell < end; cell += 2) {
        const finish = time + state.remaining(cells[cell], time);
        matches = this.equalRemainingOnly ? cells[cell + 1] + earlier === finish : cells[cell + 1] <= finish;
      }
      if (matches && (!this.equalRemainingOnly || cells[timeCell + 1] === this.running(candidates).length)) return true;
    }
    return false;
  }

  remember(time: number, candidates: readonly number[]): void {
    const { startedBits: bits, starts, durations } = this.state;
    const running = this.running(candidates);
    while (this.used + 3 + bits.length + 2 * running.length > this.cells.length) this.makeRoom();
    const { cells } = this;
    const entry = this.used++;
    for (const word of bits) cells[this.used++] = word;
    cells[this.used++] = time;
    cells[this.used++] = running.length;
    for (const activity of running) {
      cells[this.used++] = activity;
      cells[this.used++] = starts[activity] + durations[activity];
    }
    this.link(entry);
  }

  private running(candidates: readonly number[]): number[] {
    return candidates.filter((activity) => this.state.starts[activity] !== UNSCHEDULED);
  }

  private link(entry: number): void {
    const bucket = this.bucketOf(this.cells, entry + 1);
    this.cells[entry] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private bucketOf(words: ArrayLike<number>, from: number): number {
    let hash = 0;
    for (let word = 0; word < this.state.startedBits.length; word++) {
      hash = Math.imul(hash ^ words[from + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.buckets.length - 1);
  }

  private makeRoom(): void {
    if (this.cells.length >= MAX_CELLS) {
      this.buckets.fill(0);
      this.used = 1;
      return;
    }
    const grown = new Float64Array(this.cells.length * 4);
    grown.set(this.cells);
    this.cells = grown;
    this.buckets = new Int32Array(grown.length / CELLS_PER_BUCKET);
    const header = 3 + this.state.startedBits.length;
    for (let entry = 1; entry < this.used; entry += header + 2 * grown[entry + header - 1]) this.link(entry);
  }
}
