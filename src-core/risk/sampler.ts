import { mixSeeds } from '../random';
import type { RandomDuration } from './distributions';

const [FIXED, UNIFORM, EXPONENTIAL, TRIANGULAR, BETA, U_SHAPED_BETA] = [0, 1, 2, 3, 4, 5];
const CODES = { fixed: FIXED, uniform: UNIFORM, exponential: EXPONENTIAL, triangular: TRIANGULAR, beta: BETA };
const WARM_UP = 12;

/**
 * Draws the durations of any replication from the seed and its number alone. d3-random does not fit here: its normal
 * variates come in pairs, and the spare one would carry over from one replication to the next.
 */
export class Sampler {
  /** The generator is sfc32. Its 128 bits keep the streams of millions of replications apart. */
  private readonly state = new Int32Array(4);
  private readonly seedWords: Int32Array;
  private readonly shapes: Uint8Array;
  private readonly lows: Float64Array;
  private readonly widths: Float64Array;
  /** α and β of a beta distribution. A triangular one has its mode in the first. */
  private readonly alphas: Float64Array;
  private readonly betas: Float64Array;
  /** A second normal variate, or NaN. */
  private readonly spare = new Float64Array(1);

  constructor(durations: readonly RandomDuration[], ticksPerUnit: number, seed: number) {
    this.seedWords = Int32Array.of(mixSeeds(seed, 1), mixSeeds(seed, 2));
    this.shapes = Uint8Array.from(durations, (d) =>
      d.shape === 'beta' && d.alpha < 1 && d.beta < 1 ? U_SHAPED_BETA : CODES[d.shape],
    );
    this.lows = Float64Array.from(durations, ({ low }) => snap(low * ticksPerUnit));
    this.widths = Float64Array.from(durations, ({ width }) => width * ticksPerUnit);
    this.alphas = Float64Array.from(durations, (d) => ('alpha' in d ? d.alpha : 'mode' in d ? d.mode : 0));
    this.betas = Float64Array.from(durations, (d) => ('beta' in d ? d.beta : 0));
  }

  /** Fills `durations`, in ticks. */
  draw(replication: number, durations: Float64Array): void {
    const { state, shapes, lows, widths, alphas } = this;
    state[0] = this.seedWords[0];
    state[1] = this.seedWords[1];
    state[2] = Math.imul(replication, 0x9e3779b9);
    state[3] = 1;
    this.spare[0] = Number.NaN;
    for (let round = 0; round < WARM_UP; round++) this.uniform();

    for (let j = 0; j < shapes.length; j++) {
      const shape = shapes[j];
      if (shape === FIXED) durations[j] = 0;
      else if (shape === BETA) this.drawBeta(j, durations);
      else if (shape === U_SHAPED_BETA) this.drawUShapedBeta(j, durations);
      else {
        const u = this.uniform();
        const mode = alphas[j];
        if (shape === UNIFORM) durations[j] = u;
        else if (shape === EXPONENTIAL) durations[j] = -Math.log(u);
        else durations[j] = u < mode ? Math.sqrt(u * mode) : 1 - Math.sqrt((1 - u) * (1 - mode));
      }
      durations[j] = lows[j] + widths[j] * durations[j];
    }
  }

  /** Strictly between 0 and 1. */
  private uniform(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return (result + 0.5) / 2 ** 32 + 0.5;
  }

  /** X / (X + Y) of two gamma variates, each by Marsaglia and Tsang's method, with normals by the polar method. */
  private drawBeta(j: number, into: Float64Array): void {
    const { spare } = this;
    let first = 0;
    for (let side = 0; side < 2; side++) {
      const shape = side === 0 ? this.alphas[j] : this.betas[j];
      const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
      const c = 1 / Math.sqrt(9 * d);
      let gamma = 0;
      while (gamma === 0) {
        let normal = spare[0];
        spare[0] = Number.NaN;
        if (Number.isNaN(normal)) {
          const x = 2 * this.uniform() - 1;
          const y = 2 * this.uniform() - 1;
          const square = x * x + y * y;
          if (square >= 1) continue;
          const factor = Math.sqrt((-2 * Math.log(square)) / square);
          normal = x * factor;
          spare[0] = y * factor;
        }
        const root = 1 + c * normal;
        if (root <= 0) continue;
        const cube = root * root * root;
        const square = normal * normal;
        const u = this.uniform();
        if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (1 - cube + Math.log(cube))) {
          gamma = d * cube;
        }
      }
      if (shape < 1) gamma *= Math.exp(Math.log(this.uniform()) / shape);
      if (side === 0) first = gamma;
      else into[j] = first / (first + gamma);
    }
  }

  /** Jöhnk's method, in logarithms because the powers underflow when α is near 0. */
  private drawUShapedBeta(j: number, into: Float64Array): void {
    for (;;) {
      const logX = Math.log(this.uniform()) / this.alphas[j];
      const logY = Math.log(this.uniform()) / this.betas[j];
      if (Math.max(logX, logY) > -Math.LN2 && Math.exp(logX) + Math.exp(logY) > 1) continue;
      into[j] = 1 / (1 + Math.exp(logY - logX));
      return;
    }
  }
}

/** Removes the error of binary fractions from a number of ticks that should be whole. */
export function snap(ticks: number): number {
  const whole = Math.round(ticks);
  return Math.abs(ticks - whole) < 1e-7 ? whole : ticks;
}
