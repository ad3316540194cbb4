/** At the limits, times pass 2^31, so only the paths for short durations use 32 bits. */
export type Times = Int32Array | Float64Array;

/** The makespan of a pass that was given up at its cutoff. */
export const ABANDONED = Infinity;

/** The serial scheme for activity lists, without events and without allocation. */
export interface SerialDecoder {
  /** Of the last pass. The next one overwrites them. */
  readonly starts: Times;
  /** Returns the makespan of a precedence-feasible list, or ABANDONED once it is sure to reach `cutoff`. */
  decode(list: Int32Array, cutoff?: number): number;
}
