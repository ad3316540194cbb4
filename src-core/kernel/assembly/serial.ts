// The serial scheme for activity lists, in AssemblyScript.
import {
  DEMAND_BYTES,
  DEMANDS,
  DURATION,
  FINISHES,
  FIRST_SPAN,
  PLANE,
  PLANES,
  RECORD_BYTES,
  SHIFTS,
  SPAN,
  STARTS,
  TAIL,
} from './memory';
import { fitting, longEnough, readyTime, refill, take } from './steps';

export { decodeLanes, decodeLanesLinked } from './lanes';

/** Places an activity of 16 periods at most on four resources at most, testing 32 periods at once. Returns its start. */
function placeLean(record: usize, planes: usize, ready: i32): i32 {
  const a = v128.load(record);
  const b = v128.load(record, 16);
  const c = v128.load(record, 32);
  const d = v128.load(record, 48);
  let at = planes + usize(ready);
  while (true) {
    const free = inline.always(fitting(at, a, b, c, d)) | (inline.always(fitting(at + 16, a, b, c, d)) << 16);
    const room = inline.always(longEnough(free, record));
    if (room !== 0) {
      at += usize(ctz(room));
      break;
    }
    at += usize(33 - load<i32>(record, DURATION));
  }
  inline.always(take(at, v128.load(record, FIRST_SPAN), a, b, c, d));
  return i32(at - planes);
}

/** Places an activity of up to 48 periods on any number of planes, testing 64 periods at once. Returns its start. */
function placeAny(record: usize, planes: usize, planeCount: usize, ready: i32): i32 {
  const duration = load<i32>(record, DURATION);
  const demands = load<usize>(record, DEMANDS);
  let at = planes + usize(ready);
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

/** `Lean` is a compile-time switch: `bool` selects `placeLean`, and any other type `placeAny`. */
function decodeWith<Lean, Linked>(lane: usize, activities: usize, records: usize, planeCount: usize, cutoff: i32): i32 {
  const starts = load<usize>(lane, STARTS);
  const planes = load<usize>(lane, PLANES);
  let makespan = 0;
  let place = starts - 4 * activities;
  for (; place < starts; place += 4) {
    const activity = load<usize>(place);
    const record = records + activity * RECORD_BYTES;
    const ready = inline.always(readyTime<Linked>(record, lane, 0));
    const start = isBoolean<Lean>()
      ? inline.always(placeLean(record, planes, ready))
      : inline.always(placeAny(record, planes, planeCount, ready));
    const finish = start + load<i32>(record, DURATION);
    store<i32>(starts + 4 * activity, start);
    store<i32>(lane + 4 * activity, finish, FINISHES);
    makespan = max(makespan, finish);
    if (finish + load<i32>(record, TAIL) >= cutoff) break;
  }
  inline.always(refill(lane, planeCount, makespan));
  return place < starts ? -1 : makespan;
}

/** Returns the makespan of the lane's list, or -1 once it is sure to reach `cutoff`. */
export function decode(lane: usize, activities: usize, records: usize, planeCount: usize, cutoff: i32): i32 {
  return decodeWith<i32, i32>(lane, activities, records, planeCount, cutoff);
}

/** A faster `decode` for at most four resources and durations up to 16, which covers the benchmark sets. */
export function decodeLean(lane: usize, activities: usize, records: usize, planeCount: usize, cutoff: i32): i32 {
  return decodeWith<bool, i32>(lane, activities, records, planeCount, cutoff);
}

/** `decode` for a project with lags or release times. */
export function decodeLinked(lane: usize, activities: usize, records: usize, planeCount: usize, cutoff: i32): i32 {
  return decodeWith<i32, bool>(lane, activities, records, planeCount, cutoff);
}

export function decodeLeanLinked(lane: usize, activities: usize, records: usize, planeCount: usize, cutoff: i32): i32 {
  return decodeWith<bool, bool>(lane, activities, records, planeCount, cutoff);
}
