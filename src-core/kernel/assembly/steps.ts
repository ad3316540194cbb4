import { FIRST_THREE_BEFORE, FULL, GAPS, MORE_BEFORE, PLANE, PLANES, RELEASE, ROW, SHIFTS } from './memory';

/**
 * The latest finish of the predecessors, or `least` if that is later. Always reading three avoids a hard-to-predict
 * branch.
 */
function lastFinish(record: usize, lane: usize, least: i32): i32 {
  let ready = max(
    max(
      load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE)),
      load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE + 4)),
    ),
    max(load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE + 8)), least),
  );
  let link = load<usize>(record, MORE_BEFORE);
  if (link === 0) return ready;
  do {
    ready = max(ready, load<i32>(lane + load<usize>(link)));
    link += 4;
  } while (load<usize>(link) !== 0);
  return ready;
}

/** Like `lastFinish`, with a gap after each finish, and not before the release time. */
function lastFinishAndGap(record: usize, lane: usize, least: i32): i32 {
  let gaps = load<usize>(record, GAPS);
  let ready = max(
    max(
      load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE)) + load<i32>(gaps),
      load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE + 4)) + load<i32>(gaps, 4),
    ),
    max(
      load<i32>(lane + load<usize>(record, FIRST_THREE_BEFORE + 8)) + load<i32>(gaps, 8),
      max(load<i32>(record, RELEASE), least),
    ),
  );
  let link = load<usize>(record, MORE_BEFORE);
  if (link === 0) return ready;
  do {
    ready = max(ready, load<i32>(lane + load<usize>(link)) + load<i32>(gaps, 12));
    link += 4;
    gaps += 4;
  } while (load<usize>(link) !== 0);
  return ready;
}

/** `Linked` is a compile-time switch: `bool` follows lags and release times, and any other type does not. */
export function readyTime<Linked>(record: usize, lane: usize, least: i32): i32 {
  return isBoolean<Linked>()
    ? inline.always(lastFinishAndGap(record, lane, least))
    : inline.always(lastFinish(record, lane, least));
}

/** A bit for each of the 16 periods from `at` in which all four demands fit. */
export function fitting(at: usize, a: v128, b: v128, c: v128, d: v128): u32 {
  const lack = v128.or(
    v128.or(i8x16.sub_sat_u(a, v128.load(at)), i8x16.sub_sat_u(b, v128.load(at, ROW))),
    v128.or(i8x16.sub_sat_u(c, v128.load(at, 2 * ROW)), i8x16.sub_sat_u(d, v128.load(at, 3 * ROW))),
  );
  return u32(i8x16.bitmask(i8x16.eq(lack, i8x16.splat(0))));
}

/** Subtracts the four demands in the 16 periods from `at`, where the mask `periods` is set. */
export function take(at: usize, periods: v128, a: v128, b: v128, c: v128, d: v128): void {
  const first = v128.load(at);
  const second = v128.load(at, ROW);
  const third = v128.load(at, 2 * ROW);
  const fourth = v128.load(at, 3 * ROW);
  v128.store(at, i8x16.sub(first, v128.and(a, periods)));
  v128.store(at, i8x16.sub(second, v128.and(b, periods)), ROW);
  v128.store(at, i8x16.sub(third, v128.and(c, periods)), 2 * ROW);
  v128.store(at, i8x16.sub(fourth, v128.and(d, periods)), 3 * ROW);
}

/**
 * Keeps the bits of `free` that begin a free run as long as the activity. Each shift up to doubles the length tested.
 */
export function longEnough(free: u32, record: usize): u32 {
  let room = free & (free >> u32(load<u8>(record, SHIFTS)));
  room &= room >> u32(load<u8>(record, SHIFTS + 1));
  room &= room >> u32(load<u8>(record, SHIFTS + 2));
  return room & (room >> u32(load<u8>(record, SHIFTS + 3)));
}

/** Resets the first `periods` periods to full capacity, for the next pass. */
export function refill(lane: usize, planeCount: usize, periods: i32): void {
  const planes = load<usize>(lane, PLANES);
  for (let row = planes; row < planes + planeCount * PLANE; row += ROW) {
    const capacity = v128.load(row + FULL);
    for (let at = row; at < row + usize(periods); at += 16) v128.store(at, capacity);
  }
}
