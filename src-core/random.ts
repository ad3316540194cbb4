const WORD = 2 ** 32;

function scramble(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) >>> 0;
}

/** Mixes whole numbers into one 32-bit seed, so that nearby seeds give unrelated streams. */
export function mixSeeds(...parts: number[]): number {
  return parts.reduce((mixed, part) => scramble(scramble(mixed + Math.floor(part / WORD)) + (part >>> 0)), 0x6a09e667);
}

/** A seeded stream of random numbers (SplitMix32), the same on every platform. */
export class Random {
  private state: number;

  constructor(...seeds: number[]) {
    this.state = mixSeeds(...seeds) | 0;
  }

  /** In [0, 1). */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scramble(this.state) / WORD;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** A whole number in [low, high]. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}
