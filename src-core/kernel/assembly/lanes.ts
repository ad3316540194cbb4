// Decodes several lists at once, because a single list leaves the CPU waiting for stores and mispredicted branches. The
// lanes take turns, and each turn tests one window of 32 periods. If the activity does not fit in the window, the same
// instructions run but reserve nothing, which avoids a branch.
import {
  CUTOFF,
  DURATION,
  FINISHES,
  FIRST_SPAN,
  MAKESPAN,
  NEXT_LANE,
  PLACE,
  PLANES,
  RECORD_BYTES,
  RESUME,
  STARTS,
  TAIL,
} from './memory';
import { fitting, longEnough, readyTime, refill, take } from './steps';

/** Links the lanes into a ring, each at the head of its list. Returns the last. */
function begin(first: usize, laneBytes: usize, laneCount: i32, activities: usize): usize {
  const last = first + laneBytes * usize(laneCount - 1);
  for (let lane = first; lane <= last; lane += laneBytes) {
    store<usize>(lane, load<usize>(lane, STARTS) - 4 * activities, PLACE);
    store<i32>(lane, 0, RESUME);
    store<usize>(lane, lane === last ? first : lane + laneBytes, NEXT_LANE);
  }
  return last;
}

/** Writes the starts, four at a time, and returns the makespan. */
function conclude(lane: usize, activities: usize, durations: usize): i32 {
  const starts = load<usize>(lane, STARTS);
  let latest = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * activities; at += 16) {
    const finishes = v128.load(lane + at, FINISHES);
    v128.store(starts + at, i32x4.sub(finishes, v128.load(durations + at)));
    latest = i32x4.max_s(latest, finishes);
  }
  return max(
    max(i32x4.extract_lane(latest, 0), i32x4.extract_lane(latest, 1)),
    max(i32x4.extract_lane(latest, 2), i32x4.extract_lane(latest, 3)),
  );
}

function decodeLanesWith<Linked>(
  first: usize,
  laneBytes: usize,
  laneCount: i32,
  activities: usize,
  records: usize,
  durations: usize,
): void {
  let previous = begin(first, laneBytes, laneCount, activities);
  for (let lane = first; ; lane = load<usize>(lane, NEXT_LANE)) {
    const place = load<usize>(lane, PLACE);
    const activity = load<usize>(place);
    const record = records + activity * RECORD_BYTES;
    const ready = inline.always(readyTime<Linked>(record, lane, load<i32>(lane, RESUME)));
    const a = v128.load(record);
    const b = v128.load(record, 16);
    const c = v128.load(record, 32);
    const d = v128.load(record, 48);
    const at = load<usize>(lane, PLANES) + usize(ready);
    const free = inline.always(fitting(at, a, b, c, d)) | (inline.always(fitting(at + 16, a, b, c, d)) << 16);
    const wait = ctz(inline.always(longEnough(free, record)));
    // A mask: all ones if the activity fits in this window, and 0 if not.
    const placed = i32(wait >> 5) - 1;
    // Without a fit this reads the blank record at address 0, so nothing is reserved.
    inline.always(take(at + usize(wait), v128.load(record & placed, FIRST_SPAN), a, b, c, d));
    // Without a fit, resume at the free periods that end this window: they may continue in the next.
    store<i32>(lane, (ready + 32 - i32(clz(~free))) & ~placed, RESUME);

    const finish = (ready + i32(wait) + load<i32>(record, DURATION)) & placed;
    const nextPlace = place + usize(4 & placed);
    store<i32>(lane + 4 * activity, finish, FINISHES);
    store<usize>(lane, nextPlace, PLACE);

    if (finish + load<i32>(record, TAIL) >= load<i32>(lane, CUTOFF)) {
      store<i32>(lane, -1, MAKESPAN);
      inline.always(refill(lane, 1, max(finish, load<i32>(lane, CUTOFF))));
    } else if (nextPlace < load<usize>(lane, STARTS)) {
      previous = lane;
      continue;
    } else {
      store<i32>(lane, inline.always(conclude(lane, activities, durations)), MAKESPAN);
      inline.always(refill(lane, 1, load<i32>(lane, MAKESPAN)));
    }
    if (previous === lane) return;
    store<usize>(previous, load<usize>(lane, NEXT_LANE), NEXT_LANE);
  }
}

/** Does what `decodeLean` does, for the first `laneCount` lanes at once. */
export function decodeLanes(
  first: usize,
  laneBytes: usize,
  laneCount: i32,
  activities: usize,
  records: usize,
  durations: usize,
): void {
  decodeLanesWith<i32>(first, laneBytes, laneCount, activities, records, durations);
}

export function decodeLanesLinked(
  first: usize,
  laneBytes: usize,
  laneCount: i32,
  activities: usize,
  records: usize,
  durations: usize,
): void {
  decodeLanesWith<bool>(first, laneBytes, laneCount, activities, records, durations);
}
