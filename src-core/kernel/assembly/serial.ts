// The serial scheme for activity lists, in AssemblyScript. `../simd-serial.ts` lays out the memory that it works on.
//
// Free capacity is one byte per period, in a row for each resource. A plane is the rows of four resources.

/** Fixed, so that a row costs no register. It is no multiple of 4,096, where rows would clash in the cache. */
const ROW = 66112;
const PLANE: usize = 4 * ROW;
/** The last 16 bytes of a row are never used, and hold the capacity. */
const FULL: usize = ROW - 16;
/** Four demands, each repeated 16 times. */
const DEMAND_BYTES: usize = 64;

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

/** A bit for each of the 16 periods from `at` in which all four demands fit. */
function fitting(at: usize, a: v128, b: v128, c: v128, d: v128): u32 {
  const lack = v128.or(
    v128.or(i8x16.sub_sat_u(a, v128.load(at)), i8x16.sub_sat_u(b, v128.load(at, ROW))),
    v128.or(i8x16.sub_sat_u(c, v128.load(at, 2 * ROW)), i8x16.sub_sat_u(d, v128.load(at, 3 * ROW))),
  );
  return u32(i8x16.bitmask(i8x16.eq(lack, i8x16.splat(0))));
}

/** Takes the demands from those of the 16 periods from `at` that `periods` marks. */
function take(at: usize, periods: v128, a: v128, b: v128, c: v128, d: v128): void {
  const first = v128.load(at);
  const second = v128.load(at, ROW);
  const third = v128.load(at, 2 * ROW);
  const fourth = v128.load(at, 3 * ROW);
  v128.store(at, i8x16.sub(first, v128.and(a, periods)));
  v128.store(at, i8x16.sub(second, v128.and(b, periods)), ROW);
  v128.store(at, i8x16.sub(third, v128.and(c, periods)), 2 * ROW);
  v128.store(at, i8x16.sub(fourth, v128.and(d, periods)), 3 * ROW);
}

/** Places an activity of 16 periods at most on four resources at most, testing 32 periods at once. Returns its start. */
function placeLean(record: usize, planes: usize): i32 {
  const demands = load<usize>(record, DEMANDS);
  const a = v128.load(demands);
  const b = v128.load(demands, 16);
  const c = v128.load(demands, 32);
  const d = v128.load(demands, 48);
  let at = planes + usize(inline.always(readyTime(record)));
  while (true) {
    let room = inline.always(fitting(at, a, b, c, d)) | (inline.always(fitting(at + 16, a, b, c, d)) << 16);
    // Each shift doubles the run of free periods that a bit stands for, until that is the duration.
    room &= room >> u32(load<u8>(record, SHIFTS));
    room &= room >> u32(load<u8>(record, SHIFTS + 1));
    room &= room >> u32(load<u8>(record, SHIFTS + 2));
    room &= room >> u32(load<u8>(record, SHIFTS + 3));
    if (room !== 0) {
      at += usize(ctz(room));
      break;
    }
    at += usize(33 - load<i32>(record, DURATION));
  }
  inline.always(take(at, v128.load(load<usize>(record, SPAN)), a, b, c, d));
  return i32(at - planes);
}

/** The same for 48 periods and any number of planes, testing 64 periods at once. */
function placeAny(record: usize, planes: usize, planeCount: usize): i32 {
  const duration = load<i32>(record, DURATION);
  const demands = load<usize>(record, DEMANDS);
  let at = planes + usize(inline.always(readyTime(record)));
  while (true) {
    let room = u64(-1);
    for (let plane: usize = 0; plane < planeCount; plane++) {
      const four = demands + plane * DEMAND_BYTES;
      let fits: u64 = 0;
      for (let part: usize = 0; part < 64; part += 16) {
        fits |=
          u64(
            inline.always(
              fitting(
                at + plane * PLANE + part,
                v128.load(four),
                v128.load(four, 16),
                v128.load(four, 32),
                v128.load(four, 48),
              ),
            ),
          ) << u64(part);
      }
      room &= fits;
    }
    for (let step: usize = 0; step < 6; step++) room &= room >> u64(load<u8>(record + step, SHIFTS));
    if (room !== 0) {
      at += usize(ctz(room));
      break;
    }
    at += usize(65 - duration);
  }
  for (let plane: usize = 0; plane < planeCount; plane++) {
    const four = demands + plane * DEMAND_BYTES;
    for (let part: usize = 0; part < usize(duration); part += 16) {
      const periods = v128.load(load<usize>(record, SPAN) + part);
      inline.always(
        take(
          at + plane * PLANE + part,
          periods,
          v128.load(four),
          v128.load(four, 16),
          v128.load(four, 32),
          v128.load(four, 48),
        ),
      );
    }
  }
  return i32(at - planes);
}

/** Compiled twice: with `bool` for `Lean` it uses `placeLean`. */
function decodeWith<Lean>(list: usize, count: i32, records: usize, planes: usize, planeCount: usize, cutoff: i32): i32 {
  // The list is followed by the starts.
  const starts = list + usize(count) * 4;
  let makespan = 0;
  let place = list;
  for (; place < starts; place += 4) {
    const activity = usize(load<i32>(place));
    const record = records + activity * RECORD_BYTES;
    const start = isBoolean<Lean>()
      ? inline.always(placeLean(record, planes))
      : inline.always(placeAny(record, planes, planeCount));
    const finish = start + load<i32>(record, DURATION);
    store<i32>(starts + activity * 4, start);
    store<i32>(record, finish, FINISH);
    makespan = max(makespan, finish);
    if (finish + load<i32>(record, TAIL) >= cutoff) break;
  }

  for (let row = planes; row < planes + planeCount * PLANE; row += ROW) {
    const capacity = v128.load(row + FULL);
    for (let at = row; at < row + usize(makespan); at += 16) v128.store(at, capacity);
  }
  return place < starts ? -1 : makespan;
}

/** Returns the makespan, or -1 once it is sure to reach `cutoff`. */
export function decode(list: usize, count: i32, records: usize, planes: usize, planeCount: usize, cutoff: i32): i32 {
  return decodeWith<i32>(list, count, records, planes, planeCount, cutoff);
}

/** The same for four resources and durations of 16 at most, which covers the benchmark sets. */
export function decodeLean(
  list: usize,
  count: i32,
  records: usize,
  planes: usize,
  planeCount: usize,
  cutoff: i32,
): i32 {
  return decodeWith<bool>(list, count, records, planes, planeCount, cutoff);
}
