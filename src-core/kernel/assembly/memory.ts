// The memory layout of the AssemblyScript decoders, which `../simd-memory.ts` fills. Free capacity is one byte per
// period, in a row for each resource. A plane is the rows of four resources. A lane is the memory of one pass: its
// list, its times and its own planes.

/** Bytes per row. A constant needs no register. A multiple of 4,096 would make the rows collide in the cache. */
export const ROW = 66112;
export const PLANE: usize = 4 * ROW;
/** Offset of a row's last 16 bytes, which hold the resource's full capacity instead of periods. */
export const FULL: usize = ROW - 16;
/** Four demands, each repeated 16 times. */
export const DEMAND_BYTES: usize = 64;

// The fields of an activity's record. A predecessor is stored as the offset of its finish in a lane.
/**
 * A span is a mask with a full byte for each period of the duration. The record holds its first 16 bytes, and the first
 * plane's demands, so that reading them needs no pointer.
 */
export const FIRST_SPAN = 64;
export const DURATION = 80;
export const SHIFTS = 84;
export const FIRST_THREE_BEFORE = 92;
/** The address of a 0-terminated list of the other predecessors, or 0 if there are none. */
export const MORE_BEFORE = 104;
export const TAIL = 108;
export const DEMANDS = 112;
export const SPAN = 116;
export const RELEASE = 120;
/** The address of the gaps after the predecessors' finishes, in the same order. There are at least three. */
export const GAPS = 124;
export const RECORD_BYTES: usize = 128;

// The fields of a lane. Its first word stays 0, and serves as the finish of a predecessor that does not exist.
export const CUTOFF = 4;
export const MAKESPAN = 8;
export const PLANES = 12;
/** Where the list ends and the starts begin. */
export const STARTS = 16;
export const PLACE = 20;
/** The current activity's earliest start that has not been ruled out yet. */
export const RESUME = 24;
export const NEXT_LANE = 28;
export const FINISHES = 32;
