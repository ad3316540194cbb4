import type { FlatProject } from './flat-project';

export type Times = Int32Array | Float64Array;

/**
 * Uses 32-bit integers unless times could overflow them. All decoders choose alike, so their callers stay monomorphic.
 */
export function allocateTimes({ horizon }: FlatProject, length: number): Times {
  return horizon < 2 ** 30 ? new Int32Array(length) : new Float64Array(length);
}

/** The makespan of a pass that was given up at its cutoff. */
export const ABANDONED = Infinity;

/** The serial scheme for activity lists, without events and without allocation. */
export interface SerialDecoder {
  /** The starts of the last pass. The next pass overwrites them. */
  readonly starts: Times;
  /** Returns the makespan of a precedence-feasible list, or ABANDONED once it is sure to reach `cutoff`. */
  decode(list: Int32Array, cutoff?: number): number;
}

/** One pass of a batch. The caller fills in the list and the cutoff, and reads the rest. */
export interface Lane {
  readonly list: Int32Array;
  readonly starts: Times;
  cutoff: number;
  makespan: number;
}

/** Decodes several lists at once, which is faster per list than one at a time. */
export interface BatchDecoder {
  readonly lanes: readonly Lane[];
  /** Decodes the first `count` lanes, at least one. */
  decodeLanes(count: number): void;
}
