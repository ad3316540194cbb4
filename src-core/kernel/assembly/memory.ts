// The memory that the AssemblyScript decoders work on. `../simd-serial.ts` lays it out.
//
// Free capacity is one byte per period, in a row for each resource. A plane is the rows of four resources.
// A lane holds one pass: a list, its times, and planes of its own.

/** Fixed, so that a row costs no register. It is no multiple of 4,096, where rows would clash in the cache. */
export const ROW = 66112;
export const PLANE: usize = 4 * ROW;
/** The last 16 bytes of a row are never used, and hold the capacity. */
export const FULL: usize = ROW - 16;
/** Four demands, each repeated 16 times. */
export const DEMAND_BYTES: usize = 64;

// The fields of an activity's record. A predecessor is the offset of its finish in a lane.
/** The first plane's demands and the first 16 periods of the span are in the record itself, where they cost no pointer. */
export const FIRST_SPAN = 64;
export const DURATION = 80;
export const SHIFTS = 84;
export const FIRST_THREE_BEFORE = 92;
/** 0, or where the other predecessors are listed, up to a 0. */
export const MORE_BEFORE = 104;
export const TAIL = 108;
export const DEMANDS = 112;
export const SPAN = 116;
export const RECORD_BYTES: usize = 128;

// The fields of a lane. Its first word stays 0, and serves as the finish of a predecessor that does not exist.
export const CUTOFF = 4;
export const MAKESPAN = 8;
export const PLANES = 12;
/** Where the list ends and the starts begin. */
export const STARTS = 16;
export const PLACE = 20;
/** No start before this is left for the current activity. */
export const RESUME = 24;
export const NEXT_LANE = 28;
export const FINISHES = 32;
