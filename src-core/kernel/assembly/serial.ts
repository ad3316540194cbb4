// The serial scheme for activity lists, in AssemblyScript. `../simd-serial.ts` lays out the memory that it works on.
//
// Free capacity is one byte per period and resource. A block holds 16 periods of four resources, and a plane is the
// blocks of one group of four. Blocks are always read and written whole, so a load can take a store's value at once.

const BLOCK_BYTES: usize = 64;
/** Four bytes that nothing reads. */
const SCRATCH: usize = 4;

// The fields of an activity's record.
const DURATION = 0;
const SHIFTS = 4;
const FIRST_THREE_BEFORE = 12;
const MORE_BEFORE_FROM = 24;
const MORE_BEFORE_TO = 28;
const TAIL = 32;
const DEMANDS = 36;
const SPAN = 40;
const FINISH = 44;
const RECORD_BYTES: usize = 48;

/** A bit for each of a block's 16 periods in which all four demands fit. */
function fitting(block: usize, a: v128, b: v128, c: v128, d: v128): u32 {
  const lack = v128.or(
    v128.or(i8x16.sub_sat_u(a, v128.load(block)), i8x16.sub_sat_u(b, v128.load(block, 16))),
    v128.or(i8x16.sub_sat_u(c, v128.load(block, 32)), i8x16.sub_sat_u(d, v128.load(block, 48))),
  );
  return u32(i8x16.bitmask(i8x16.eq(lack, i8x16.splat(0))));
}

/** The same for 64 periods. */
function fittingWindow(block: usize, a: v128, b: v128, c: v128, d: v128): u64 {
  const low = inline.always(fitting(block, a, b, c, d)) | (inline.always(fitting(block + 64, a, b, c, d)) << 16);
  // Without a store here V8 loads all sixteen vectors first, and runs out of registers.
  store<u32>(SCRATCH, low);
  const high =
    inline.always(fitting(block + 128, a, b, c, d)) | (inline.always(fitting(block + 192, a, b, c, d)) << 16);
  return u64(low) | (u64(high) << 32);
}

function take(block: usize, periods: v128, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(block, i8x16.sub(v128.load(block), v128.and(a, periods)));
  v128.store(block, i8x16.sub(v128.load(block, 16), v128.and(b, periods)), 16);
  v128.store(block, i8x16.sub(v128.load(block, 32), v128.and(c, periods)), 32);
  v128.store(block, i8x16.sub(v128.load(block, 48), v128.and(d, periods)), 48);
}

/** The last block of a plane is never used, and holds the capacities. */
function clear(plane: usize, planeBytes: usize, makespan: i32): void {
  const full = plane + planeBytes - BLOCK_BYTES;
  for (let block = plane; block <= plane + usize(makespan >> 4) * BLOCK_BYTES; block += BLOCK_BYTES) {
    v128.store(block, v128.load(full));
    v128.store(block, v128.load(full, 16), 16);
    v128.store(block, v128.load(full, 32), 32);
    v128.store(block, v128.load(full, 48), 48);
  }
}

/** Three predecessors are read whether they exist or not, which spares a branch that no CPU can predict. */
function readyTime(record: usize): i32 {
  let ready = max(
    max(load<i32>(load<usize>(record, FIRST_THREE_BEFORE)), load<i32>(load<usize>(record, FIRST_THREE_BEFORE + 4))),
    load<i32>(load<usize>(record, FIRST_THREE_BEFORE + 8)),
  );
  for (let link = load<usize>(record, MORE_BEFORE_FROM); link < load<usize>(record, MORE_BEFORE_TO); link += 4) {
    ready = max(ready, load<i32>(load<usize>(link)));
  }
  return ready;
}

/** Compiled twice. With `bool` for `Lean`, the parts for further planes and for durations above 16 are left out. */
function decodeIn<Lean>(
  list: usize,
  count: i32,
  records: usize,
  planes: usize,
  planeBytes: usize,
  planeCount: usize,
  cutoff: i32,
): i32 {
  // The list is followed by the starts.
  const starts = list + usize(count) * 4;
  let makespan = 0;
  let place = list;

  for (; place < starts; place += 4) {
    const activity = usize(load<i32>(place));
    const record = records + activity * RECORD_BYTES;
    const ready = inline.always(readyTime(record));

    const duration = load<i32>(record, DURATION);
    const demands = load<usize>(record, DEMANDS);
    const a = v128.load(demands);
    const b = v128.load(demands, 16);
    const c = v128.load(demands, 32);
    const d = v128.load(demands, 48);
    let from = ready & ~15;
    let room = u64(-1) << u64(ready & 15);
    while (true) {
      const block = planes + usize(from) * 4;
      room &= inline.always(fittingWindow(block, a, b, c, d));
      if (!isBoolean<Lean>()) {
        for (let plane: usize = 1; plane < planeCount; plane++) {
          const more = demands + plane * BLOCK_BYTES;
          room &= inline.always(
            fittingWindow(
              block + plane * planeBytes,
              v128.load(more),
              v128.load(more, 16),
              v128.load(more, 32),
              v128.load(more, 48),
            ),
          );
        }
      }
      // Each shift doubles the run of free periods that a bit stands for, until that is the duration.
      room &= room >> u64(load<u8>(record, SHIFTS));
      room &= room >> u64(load<u8>(record, SHIFTS + 1));
      room &= room >> u64(load<u8>(record, SHIFTS + 2));
      room &= room >> u64(load<u8>(record, SHIFTS + 3));
      if (!isBoolean<Lean>()) {
        room &= room >> u64(load<u8>(record, SHIFTS + 4));
        room &= room >> u64(load<u8>(record, SHIFTS + 5));
      }
      if (room !== 0) break;
      from += (65 - duration) & ~15;
      room = u64(-1);
    }

    const start = from + i32(ctz(room));
    const finish = start + duration;
    if (finish + load<i32>(record, TAIL) >= cutoff) break;
    store<i32>(starts + activity * 4, start);
    store<i32>(record, finish, FINISH);
    makespan = max(makespan, finish);

    const span = load<usize>(record, SPAN) - usize(start & 15);
    const first = planes + usize(start & ~15) * 4;

    if (isBoolean<Lean>()) {
      const later = v128.load(span, 16);
      inline.always(take(first, v128.load(span), a, b, c, d));
      inline.always(take(first + 64, later, a, b, c, d));
    } else {
      for (let plane: usize = 0; plane < planeCount; plane++) {
        const more = demands + plane * BLOCK_BYTES;
        for (let part: usize = 0; part < usize(duration + 30) >> 4; part++) {
          const block = first + plane * planeBytes + part * BLOCK_BYTES;
          inline.always(
            take(
              block,
              v128.load(span + part * 16),
              v128.load(more),
              v128.load(more, 16),
              v128.load(more, 32),
              v128.load(more, 48),
            ),
          );
        }
      }
    }
  }

  for (let plane: usize = 0; plane < planeCount; plane++) clear(planes + plane * planeBytes, planeBytes, makespan);
  return place < starts ? -1 : makespan;
}

/** Returns the makespan, or -1 once it is sure to reach `cutoff`. */
export function decode(
  list: usize,
  count: i32,
  records: usize,
  planes: usize,
  planeBytes: usize,
  planeCount: usize,
  cutoff: i32,
): i32 {
  return decodeIn<i32>(list, count, records, planes, planeBytes, planeCount, cutoff);
}

/** The same for four resources and durations of 16 at most, which covers the benchmark sets. */
export function decodeLean(
  list: usize,
  count: i32,
  records: usize,
  planes: usize,
  planeBytes: usize,
  planeCount: usize,
  cutoff: i32,
): i32 {
  return decodeIn<bool>(list, count, records, planes, planeBytes, planeCount, cutoff);
}
