const TOLERANCE = 1e-9;

/**
 * The linear program "run sets of activities for as little time as possible, until each activity has had its duration",
 * by the revised simplex method. The caller supplies the sets one at a time, so they are never all listed.
 */
export class CoverProgram {
  /** The dual values: what one more period of each activity would add. */
  readonly prices: Float64Array;
  /** The present solution's length, which only falls. */
  length = 0;
  private readonly inverse: Float64Array;
  private readonly values: Float64Array;
  private readonly direction: Float64Array;

  /** Starts with every activity running alone. */
  constructor(durations: readonly number[]) {
    const count = durations.length;
    this.prices = new Float64Array(count).fill(1);
    this.inverse = new Float64Array(count * count);
    // Slightly unequal durations keep the method from stalling on ties.
    this.values = Float64Array.from(durations, (duration, j) => duration + 2e-5 * (1 + ((j * 0.618034) % 1)));
    this.direction = new Float64Array(count);
    for (let j = 0; j < count; j++) {
      this.inverse[j * count + j] = 1;
      this.length += this.values[j];
    }
  }

  /** Brings in a set whose prices add up to more than 1. */
  add(members: readonly number[]): void {
    this.pivot(members, 1, 1);
    // A negative price means that it pays to give that activity more than its duration.
    for (let round = 0; round < this.prices.length; round++) {
      const overpaid = this.prices.findIndex((price) => price < -TOLERANCE);
      if (overpaid < 0) return;
      this.pivot([overpaid], -1, 0);
    }
  }

  private pivot(members: readonly number[], sign: number, cost: number): void {
    const { prices, inverse, values, direction } = this;
    const count = prices.length;
    let leaving = -1;
    for (let row = 0; row < count; row++) {
      let sum = 0;
      for (const j of members) sum += inverse[row * count + j];
      direction[row] = sign * sum;
      if (direction[row] > 1e-7 && (leaving < 0 || values[row] * direction[leaving] < values[leaving] * direction[row]))
        leaving = row;
    }
    if (leaving < 0) return;
    let reducedCost = cost;
    for (const j of members) reducedCost -= sign * prices[j];
    const pivotRow = leaving * count;
    values[leaving] /= direction[leaving];
    this.length += reducedCost * values[leaving];
    for (let j = 0; j < count; j++) {
      inverse[pivotRow + j] /= direction[leaving];
      prices[j] += reducedCost * inverse[pivotRow + j];
    }
    for (let row = 0; row < count; row++) {
      const factor = direction[row];
      if (row === leaving || Math.abs(factor) < 1e-12) continue;
      values[row] -= factor * values[leaving];
      for (let j = 0; j < count; j++) inverse[row * count + j] -= factor * inverse[pivotRow + j];
    }
  }
}
