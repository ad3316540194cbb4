import type { RandomDuration } from './distributions';
import { Variates } from './variates';

const [FIXED, UNIFORM, EXPONENTIAL, TRIANGULAR, BETA, U_SHAPED_BETA] = [0, 1, 2, 3, 4, 5];
const CODES = { fixed: FIXED, uniform: UNIFORM, exponential: EXPONENTIAL, triangular: TRIANGULAR, beta: BETA };

/** Draws the durations of any replication from the seed and its number alone. */
export class Sampler {
  private readonly variates: Variates;
  private readonly shapes: Uint8Array;
  private readonly lows: Float64Array;
  private readonly widths: Float64Array;
  /** Two for each activity: α and β of a beta distribution, or a triangular one's mode and 0. */
  private readonly parameters: Float64Array;
  /** For each of those, the constants d and c of Marsaglia and Tsang's gamma method. */
  private readonly gammaD: Float64Array;
  private readonly gammaC: Float64Array;

  constructor(durations: readonly RandomDuration[], ticksPerUnit: number, seed: number) {
    this.variates = new Variates(seed);
    this.shapes = Uint8Array.from(durations, (d) =>
      d.shape === 'beta' && d.alpha < 1 && d.beta < 1 ? U_SHAPED_BETA : CODES[d.shape],
    );
    this.lows = Float64Array.from(durations, ({ low }) => snap(low * ticksPerUnit));
    this.widths = Float64Array.from(durations, ({ width }) => width * ticksPerUnit);
    this.parameters = Float64Array.from(
      durations.flatMap((d) => (d.shape === 'beta' ? [d.alpha, d.beta] : [d.shape === 'triangular' ? d.mode : 0, 0])),
    );
    this.gammaD = this.parameters.map((shape) => (shape < 1 ? shape + 1 : shape) - 1 / 3);
    this.gammaC = this.gammaD.map((d) => 1 / Math.sqrt(9 * d));
  }

  /** Fills `durations`, in ticks. */
  draw(replication: number, durations: Float64Array): void {
    const { shapes, lows, widths } = this;
    this.variates.startStream(replication);
    this.drawByInversion(durations);
    for (let j = 0; j < shapes.length; j++) {
      if (shapes[j] === BETA) this.drawBeta(j, durations);
      else if (shapes[j] === U_SHAPED_BETA) this.drawUShapedBeta(j, durations);
      durations[j] = lows[j] + widths[j] * durations[j];
    }
  }

  /** The standard variates that take one uniform number each. All others become 0. */
  private drawByInversion(into: Float64Array): void {
    const { variates, shapes, parameters } = this;
    for (let j = 0; j < shapes.length; j++) {
      const shape = shapes[j];
      into[j] = 0;
      if (shape === FIXED || shape >= BETA) continue;
      const u = variates.uniform();
      const mode = parameters[2 * j];
      if (shape === UNIFORM) into[j] = u;
      else if (shape === EXPONENTIAL) into[j] = -Math.log(u);
      else into[j] = u < mode ? Math.sqrt(u * mode) : 1 - Math.sqrt((1 - u) * (1 - mode));
    }
  }

  /** X / (X + Y) of two gamma variates. */
  private drawBeta(j: number, into: Float64Array): void {
    const { variates } = this;
    let sum = 0;
    let gamma = 0;
    for (let place = 2 * j + 1; place >= 2 * j; place--) {
      const d = this.gammaD[place];
      for (;;) {
        const normal = variates.normal();
        const root = 1 + this.gammaC[place] * normal;
        if (root <= 0) continue;
        const cube = root * root * root;
        const square = normal * normal;
        const u = variates.uniform();
        gamma = d * cube;
        if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (1 - cube + Math.log(cube))) break;
      }
      if (this.parameters[place] < 1) gamma *= Math.exp(Math.log(variates.uniform()) / this.parameters[place]);
      sum += gamma;
    }
    into[j] = gamma / sum;
  }

  /** Jöhnk's method. */
  private drawUShapedBeta(j: number, into: Float64Array): void {
    const { variates, parameters } = this;
    const alpha = parameters[2 * j];
    const beta = parameters[2 * j + 1];
    for (;;) {
      const u = variates.uniform();
      const v = variates.uniform();
      if (alpha === 1 / 6 && beta === 1 / 3) {
        // The shape of b2 needs only whole powers, which are much faster.
        const x = u * u * u * (u * u * u);
        const sum = x + v * v * v;
        into[j] = x / sum;
        if (sum <= 1) return;
      } else {
        // In logarithms, because the powers underflow when α is near 0.
        const logX = Math.log(u) / alpha;
        const logY = Math.log(v) / beta;
        into[j] = 1 / (1 + Math.exp(logY - logX));
        if (Math.exp(logX) + Math.exp(logY) <= 1) return;
      }
    }
  }
}

/** Removes the error of binary fractions from a number of ticks that should be whole. */
export function snap(ticks: number): number {
  const whole = Math.round(ticks);
  return Math.abs(ticks - whole) < 1e-7 ? whole : ticks;
}
