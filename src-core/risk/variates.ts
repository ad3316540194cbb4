import { mixSeeds } from '../random';

const WARM_UP = 12;

/** The ziggurat covers half of the normal density with this many layers of equal area. The lowest holds the tail. */
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const density = (x: number) => Math.exp((-x * x) / 2);

/** The width of each layer, from the lowest up, and then 0. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS[0] = LAYER_AREA / density(TAIL_START);
WIDTHS[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  WIDTHS[layer] = Math.sqrt(-2 * Math.log(LAYER_AREA / WIDTHS[layer - 1] + density(WIDTHS[layer - 1])));
}
const HEIGHTS = WIDTHS.map(density);

/**
 * Random variates from many numbered streams. d3-random does not fit here: its normal variates come in pairs, and the
 * spare one would carry over from one stream to the next.
 */
export class Variates {
  /** The generator is sfc32. Unlike the 32 bits of `Random`, its 128 keep millions of streams from overlapping. */
  private readonly state = new Int32Array(4);
  private readonly seedWords: Int32Array;

  constructor(seed: number) {
    this.seedWords = Int32Array.of(mixSeeds(seed, 1), mixSeeds(seed, 2));
  }

  startStream(stream: number): void {
    const { state, seedWords } = this;
    state[0] = seedWords[0];
    state[1] = seedWords[1];
    state[2] = Math.imul(stream, 0x9e3779b9);
    state[3] = 1;
    for (let round = 0; round < WARM_UP; round++) this.word();
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.word() + 0.5) * 2 ** -32 + 0.5;
  }

  /** By Marsaglia and Tsang's ziggurat. One word gives the layer and a signed place in it. */
  normal(): number {
    for (;;) {
      const word = this.word();
      const layer = word & (LAYERS - 1);
      const x = ((word >> 7) + 0.5) * 2 ** -24 * WIDTHS[layer];
      if (Math.abs(x) < WIDTHS[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.normalTail();
      if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < density(x)) return x;
    }
  }

  private normalTail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > excess * excess) return TAIL_START + excess;
    }
  }

  private word(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return result;
  }
}
