// The serial scheme for activity lists, in AssemblyScript. `../simd-serial.ts` lays out the memory that it works on.
//
// Free capacity is one byte per period and resource. A block holds 16 periods of four resources, and a plane is the
// blocks of one group of four. Blocks are always read and written whole, so a load can take a store's value at once.

const BLOCK_BYTES: usize = 64;

// The fields of an activity's record.
const DURATION = 0;
const SHIFTS = 4;
const FIRST_THREE_BEFORE = 12;
const MORE_BEFORE_FROM = 24;
const MORE_BEFORE_TO = 28;
const TAIL = 32;
const DEMANDS = 36;
const SPAN = 40;
const RECORD_BYTES: usize = 48;

/** A bit for each of a block's 16 periods in which all four demands fit. */
function fitting(block: usize, a: v128, b: v128, c: v128, d: v128): u64 {
  const lack = v128.or(
    v128.or(i8x16.sub_sat_u(a, v128.load(block)), i8x16.sub_sat_u(b, v128.load(block, 16))),
    v128.or(i8x16.sub_sat_u(c, v128.load(block, 32)), i8x16.sub_sat_u(d, v128.load(block, 48))),
  );
  return u64(u32(i8x16.bitmask(i8x16.eq(lack, i8x16.splat(0)))));
}

/** The same for 64 periods. */
function fittingWindow(block: usize, demands: usize): u64 {
  const a = v128.load(demands);
  const b = v128.load(demands, 16);
  const c = v128.load(demands, 32);
  const d = v128.load(demands, 48);
  const low = inline.always(fitting(block, a, b, c, d)) | (inline.always(fitting(block + 64, a, b, c, d)) << 16);
  const high =
    inline.always(fitting(block + 128, a, b, c, d)) | (inline.always(fitting(block + 192, a, b, c, d)) << 16);
  return low | (high << 32);
}

function take(block: usize, demands: usize, periods: v128): void {
  v128.store(block, i8x16.sub(v128.load(block), v128.and(v128.load(demands), periods)));
  v128.store(block, i8x16.sub(v128.load(block, 16), v128.and(v128.load(demands, 16), periods)), 16);
  v128.store(block, i8x16.sub(v128.load(block, 32), v128.and(v128.load(demands, 32), periods)), 32);
  v128.store(block, i8x16.sub(v128.load(block, 48), v128.and(v128.load(demands, 48), periods)), 48);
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

function decodeIn(
  list: usize,
  count: i32,
  records: usize,
  planes: usize,
  planeBytes: usize,
  planeCount: usize,
  cutoff: i32,
): i32 {
  // The list is followed by the starts and the finishes.
  const starts = list + usize(count) * 4;
  const finishes = starts + usize(count) * 4;
  let makespan = 0;
  let abandoned = false;

  for (let place = list; place < starts; place += 4) {
    const activity = usize(load<i32>(place));
    const record = records + activity * RECORD_BYTES;
    const duration = load<i32>(record, DURATION);
    const demands = load<usize>(record, DEMANDS);

    // Three predecessors are read whether they exist or not, which spares a branch that no CPU can predict.
    let ready = max(
      max(load<i32>(load<usize>(record, FIRST_THREE_BEFORE)), load<i32>(load<usize>(record, FIRST_THREE_BEFORE + 4))),
      load<i32>(load<usize>(record, FIRST_THREE_BEFORE + 8)),
    );
    for (let link = load<usize>(record, MORE_BEFORE_FROM); link < load<usize>(record, MORE_BEFORE_TO); link += 4) {
      ready = max(ready, load<i32>(load<usize>(link)));
    }

    let from = ready & ~15;
    let room = u64(-1) << u64(ready & 15);
    while (true) {
      const block = planes + usize(from) * 4;
      room &= inline.always(fittingWindow(block, demands));
      for (let plane: usize = 1; plane < planeCount; plane++) {
        room &= fittingWindow(block + plane * planeBytes, demands + plane * BLOCK_BYTES);
      }
      // Each shift doubles the run of free periods that a bit stands for, until that is the duration.
      room &= room >> u64(load<u8>(record, SHIFTS));
      room &= room >> u64(load<u8>(record, SHIFTS + 1));
      room &= room >> u64(load<u8>(record, SHIFTS + 2));
      room &= room >> u64(load<u8>(record, SHIFTS + 3));
      if (duration > 16) {
        room &= room >> u64(load<u8>(record, SHIFTS + 4));
        room &= room >> u64(load<u8>(record, SHIFTS + 5));
      }
      if (room !== 0) break;
      from += (65 - duration) & ~15;
      room = u64(-1);
    }

    const start = from + i32(ctz(room));
    const finish = start + duration;
    if (finish + load<i32>(record, TAIL) >= cutoff) {
      abandoned = true;
      break;
    }
    store<i32>(starts + activity * 4, start);
    store<i32>(finishes + activity * 4, finish);
    makespan = max(makespan, finish);

    const span = load<usize>(record, SPAN) - usize(start & 15);
    for (let plane: usize = 0; plane < planeCount; plane++) {
      const block = planes + plane * planeBytes + usize(start & ~15) * 4;
      const taken = demands + plane * BLOCK_BYTES;
      inline.always(take(block, taken, v128.load(span)));
      inline.always(take(block + 64, taken, v128.load(span, 16)));
      if (duration > 16) {
        take(block + 128, taken, v128.load(span, 32));
        take(block + 192, taken, v128.load(span, 48));
      }
    }
  }

  for (let plane: usize = 0; plane < planeCount; plane++) clear(planes + plane * planeBytes, planeBytes, makespan);
  return abandoned ? -1 : makespan;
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
  // Most projects have four resources or fewer. Their copy of the code has no loop over planes.
  if (planeCount === 1) return inline.always(decodeIn(list, count, records, planes, planeBytes, 1, cutoff));
  return decodeIn(list, count, records, planes, planeBytes, planeCount, cutoff);
}
