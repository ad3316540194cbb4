import type { FlatProject } from './flat-project';

export type Times = Int32Array | Float64Array;

/** At the limits, times pass 2^31. Below, every decoder uses 32 bits, so the code that reads them sees one kind of array. */
export function allocateTimes({ horizon }: FlatProject, length: number): Times {
  return horizon < 2 ** 30 ? new Int32Array(length) : new Float64Array(length);
}

/** The makespan of a pass that was given up at its cutoff. */
export const ABANDONED = Infinity;

/** The serial scheme for activity lists, without events and without allocation. */
export interface SerialDecoder {
  /** Of the last pass. The next one overwrites them. */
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

/** The same for several lists at once, which keeps the processor busier than one does. */
export interface BatchDecoder {
  readonly lanes: readonly Lane[];
  /** Decodes the first `count` lanes, at least one. */
  decodeLanes(count: number): void;
}
