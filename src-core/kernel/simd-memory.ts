import type { Lane } from './decoder';
import type { FlatProject } from './flat-project';

/**
 * The limits of the SIMD decoder: a capacity must fit in a byte, a duration in a 64-period window, the horizon in a
 * row.
 */
export const SIMD_RANGE = { capacity: 255, duration: 48, horizon: 65_536 } as const;

const ROW_BYTES = 66_112;
const DEMAND_BYTES = 64;
const CACHE_LINE = 64;
/** How far past the horizon a window may look. */
const LOOK_AHEAD = 128;
const RECORD_BYTES = 128;
/** A record's fields, in bytes. */
const RECORD = { firstSpan: 64, duration: 80, shifts: 84, firstThreeBefore: 92 } as const;
/** A lane's fields, in words. Its finishes are followed by its list and its starts. */
export const LANE = { cutoff: 1, makespan: 2, planes: 3, starts: 4, finishes: 8 } as const;
/** The size of a span: a mask with a full byte for each period of a duration, then zeros. */
const SPAN_BYTES = SIMD_RANGE.duration;

/** Returns the byte address of each area. The first record, at address 0, stays blank. */
export function planMemory({ count, resourceCount, predecessors }: FlatProject, laneCount: number) {
  // Finishes and starts are read and written four at a time.
  const padded = 4 * Math.ceil(count / 4);
  const laneBytes = 4 * (LANE.finishes + 3 * padded);
  const planeCount = Math.max(1, Math.ceil(resourceCount / 4));
  let end = RECORD_BYTES;
  const reserve = (bytes: number) => {
    const address = end;
    end += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return address;
  };
  const addresses = {
    lanes: reserve(laneBytes * laneCount),
    records: reserve(RECORD_BYTES * count),
    durations: reserve(4 * count),
    links: reserve(4 * (predecessors.targets.length + count)),
    gaps: reserve(4 * (predecessors.targets.length + 3 * count)),
    spans: reserve(SPAN_BYTES * (SIMD_RANGE.duration + 1)),
    demands: reserve(DEMAND_BYTES * planeCount * count),
    planes: reserve(4 * ROW_BYTES * planeCount * laneCount),
  };
  return { ...addresses, planeCount, laneCount, laneBytes, padded, end };
}

export type Layout = ReturnType<typeof planMemory>;

export function writeLane(
  { count, capacities, horizon }: FlatProject,
  layout: Layout,
  buffer: ArrayBuffer,
  index: number,
): Lane {
  const address = layout.lanes + index * layout.laneBytes;
  const planes = layout.planes + index * 4 * ROW_BYTES * layout.planeCount;
  const fields = new Int32Array(buffer, address, layout.laneBytes / 4);
  const list = fields.subarray(-layout.padded - count, -layout.padded);
  const starts = fields.subarray(-layout.padded).subarray(0, count);
  fields[LANE.planes] = planes;
  fields[LANE.starts] = starts.byteOffset;
  for (const [k, capacity] of capacities.entries()) {
    const row = new Uint8Array(buffer, planes + k * ROW_BYTES, ROW_BYTES);
    row.fill(capacity, 0, horizon + LOOK_AHEAD).fill(capacity, -16);
  }
  return { list, starts, cutoff: Infinity, makespan: 0 };
}

/** Writes each activity's record, in the layout of `assembly/memory.ts`. */
export function writeProject(project: FlatProject, layout: Layout, buffer: ArrayBuffer): void {
  const { count, resourceCount, durations, holds, predecessors, tails, releases } = project;
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const fillVector = (address: number, value: number) => bytes.fill(value, address, address + 16);
  const spanOf = (duration: number) => layout.spans + duration * SPAN_BYTES;
  for (let duration = 0; duration <= SIMD_RANGE.duration; duration++)
    bytes.fill(255, spanOf(duration), spanOf(duration) + duration);

  words.set(durations, layout.durations / 4);
  for (let j = 0; j < count; j++) {
    const record = layout.records + j * RECORD_BYTES;
    const demands = layout.demands + j * layout.planeCount * DEMAND_BYTES;
    for (let k = 0; k < resourceCount; k++) fillVector(demands + 16 * k, holds[j * resourceCount + k]);
    bytes.copyWithin(record, demands, demands + DEMAND_BYTES);
    bytes.copyWithin(record + RECORD.firstSpan, spanOf(durations[j]), spanOf(durations[j]) + 16);
    words[(record + RECORD.duration) / 4] = durations[j];
    for (let run = 1, step = 0; run < durations[j]; run *= 2)
      bytes[record + RECORD.shifts + step++] = Math.min(run, durations[j] - run);

    const [first, last] = predecessors.first.subarray(j, j + 2);
    const before = predecessors.targets.subarray(first, last).map((activity) => 4 * (LANE.finishes + activity));
    const links = layout.links + 4 * (first + j);
    words.set(before.subarray(3), links / 4);
    const gaps = layout.gaps + 4 * (first + 3 * j);
    words.set(predecessors.gaps.subarray(first, last), gaps / 4);
    const firstThree = [0, 1, 2].map((place) => before[place] ?? 0);
    words.set(
      [...firstThree, before.length > 3 ? links : 0, tails[j], demands, spanOf(durations[j]), releases[j], gaps],
      (record + RECORD.firstThreeBefore) / 4,
    );
  }
}
