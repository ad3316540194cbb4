const MAX_BINS = 48;

export interface HistogramData {
  /** How many makespans a bin spans. */
  readonly width: number;
  /** The non-empty bins, ascending. */
  readonly bins: readonly { readonly from: number; readonly count: number }[];
  readonly count: number;
  readonly mean: number;
}

/** Counts makespans. Its bins widen as the range grows, so its size has a bound. */
export class Histogram {
  private counts = new Map<number, number>();
  private width = 1;
  private least = Infinity;
  private greatest = 0;
  private count = 0;
  private sum = 0;

  add(makespan: number): void {
    this.count++;
    this.sum += makespan;
    this.least = Math.min(this.least, makespan);
    this.greatest = Math.max(this.greatest, makespan);
    while (this.greatest - this.least >= MAX_BINS * this.width) this.widen();
    this.put(makespan, 1);
  }

  get data(): HistogramData {
    const { width, count, sum } = this;
    const bins = [...this.counts].map(([from, count]) => ({ from, count })).sort((a, b) => a.from - b.from);
    return { width, bins, count, mean: sum / count };
  }

  private put(makespan: number, count: number): void {
    const from = makespan - (makespan % this.width);
    this.counts.set(from, (this.counts.get(from) ?? 0) + count);
  }

  private widen(): void {
    const narrow = this.counts;
    this.counts = new Map();
    this.width *= 2;
    for (const [from, count] of narrow) this.put(from, count);
  }
}
