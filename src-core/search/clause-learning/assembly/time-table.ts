// The time-table propagator: keeps each activity out of the times at which the compulsory parts leave it no room.
import { fourAt, Ints, ints, reserve, unset } from './memory';
import { activityCount, durations } from './model';
import { changeUse, demandOf, exceeds, isProfileFull, joinAt, recordOf, segmentAt, splitAt, startOf } from './profile';
import { ENTRY_BYTES, entryAt, lower, Reason, raise, trailEnd } from './trail';

/** One widening of a compulsory part, kept so that backtracking can undo it. */
@unmanaged
class Growth {
  activity: i32;
  from: i32;
  to: i32;
  oldFrom: i32;
  oldTo: i32;
  /** The trail's end at the time. */
  trailEnd: usize;
  splitFrom: bool;
  splitTo: bool;
}

const GROWTH_BYTES: usize = 32;
/** Two for each entry of a full trail. */
const MAX_GROWTHS: usize = 1 << 19;

let growthsBegin: usize = 0;
let growthsEnd: usize = 0;
/** The part of each activity that is in the profile. Both are 0 if none is. */
let partFrom = unset<Ints>();
let partTo = unset<Ints>();
/** By view: what to add to its bound to get the start and the finish, in the view's own direction of time. */
let toStart = unset<Ints>();
let toFinish = unset<Ints>();
/** The times at which the use has grown since the activities were last checked. */
let grownFrom = 0;
let grownTo = 0;

export function initTimeTable(): void {
  growthsBegin = reserve(MAX_GROWTHS * GROWTH_BYTES);
  partFrom = ints(activityCount);
  partTo = ints(activityCount);
  toStart = ints(2 * activityCount + 2);
  toFinish = ints(2 * activityCount + 2);
  for (let activity = 0; activity < activityCount; activity++) {
    toFinish[2 * activity] = durations[activity];
    toStart[2 * activity + 1] = -durations[activity];
  }
}

export function clearTimeTable(): void {
  growthsEnd = growthsBegin;
  memory.fill(changetype<usize>(partFrom), 0, 4 * activityCount);
  memory.fill(changetype<usize>(partTo), 0, 4 * activityCount);
}

/** Undoes what was done after the trail had its present end. */
export function undoTimeTable(): void {
  while (growthsEnd > growthsBegin) {
    const growth = changetype<Growth>(growthsEnd - GROWTH_BYTES);
    if (growth.trailEnd <= trailEnd) break;
    growthsEnd -= GROWTH_BYTES;
    changeUse(growth.activity, growth.from, growth.to, -1);
    if (growth.splitTo) joinAt(growth.to);
    if (growth.splitFrom) joinAt(growth.from);
    partFrom[growth.activity] = growth.oldFrom;
    partTo[growth.activity] = growth.oldTo;
  }
}

/** Adds the times `from` up to `to` to the activity's part. Returns false if it does not fit there. */
function grow(activity: i32, from: i32, to: i32): bool {
  const demand = demandOf(activity);
  for (let segment = segmentAt(from); startOf(segment) < to; segment++) {
    if (!exceeds(demand, recordOf(segment))) continue;
    // To avoid this time the activity would have to start after it, which is past its latest start.
    const time = max(from, startOf(segment));
    return raise(2 * activity, time + 1, Reason.TimeTable, time, time, 0);
  }
  // The search gives up once it sees the profile full.
  if (isProfileFull()) return true;
  const growth = changetype<Growth>(growthsEnd);
  growthsEnd += GROWTH_BYTES;
  growth.activity = activity;
  growth.from = from;
  growth.to = to;
  growth.oldFrom = partFrom[activity];
  growth.oldTo = partTo[activity];
  growth.trailEnd = trailEnd;
  growth.splitFrom = splitAt(from);
  growth.splitTo = splitAt(to);
  changeUse(activity, from, to, 1);
  partFrom[activity] = growth.oldTo === 0 ? from : min(from, growth.oldFrom);
  partTo[activity] = max(to, growth.oldTo);
  grownFrom = min(grownFrom, from);
  grownTo = max(grownTo, to);
  return true;
}

function updatePart(activity: i32): bool {
  const from = -lower[2 * activity + 1];
  const to = lower[2 * activity] + durations[activity];
  if (from >= to) return true;
  if (partTo[activity] === 0) return grow(activity, from, to);
  if (from < partFrom[activity] && !grow(activity, from, partFrom[activity])) return false;
  return to <= partTo[activity] || grow(activity, partTo[activity], to);
}

/** Moves the earliest start past the last blocked time from `from` up to `to`, and on until the activity fits. */
function pushLater(activity: i32, from: i32, to: i32): bool {
  const demand = demandOf(activity);
  const duration = durations[activity];
  // The activity's own part is in the profile, and must not block it.
  const limit = partTo[activity] === 0 ? i32.MAX_VALUE : partFrom[activity];
  const start = lower[2 * activity];
  from = max(from, start);
  to = min(min(to, start + duration), limit);
  while (from < to) {
    const first = segmentAt(from);
    let segment = segmentAt(to - 1);
    while (segment >= first && !exceeds(demand, recordOf(segment))) segment--;
    if (segment < first) break;
    from = startOf(segment + 1);
    if (!raise(2 * activity, from, Reason.TimeTable, startOf(segment), from - 1, 0)) return false;
    to = min(from + duration, limit);
  }
  return true;
}

/** The mirror image of `pushLater`, for the latest finish. */
function pushEarlier(activity: i32, from: i32, to: i32): bool {
  const demand = demandOf(activity);
  const duration = durations[activity];
  const limit = partTo[activity];
  const start = -lower[2 * activity + 1];
  from = max(max(from, start), limit);
  to = min(to, start + duration);
  while (from < to) {
    const last = segmentAt(to - 1);
    let segment = segmentAt(from);
    while (segment <= last && !exceeds(demand, recordOf(segment))) segment++;
    if (segment > last) break;
    to = startOf(segment);
    if (!raise(2 * activity + 1, duration - to, Reason.TimeTable, to, startOf(segment + 1) - 1, 0)) return false;
    from = max(to - duration, limit);
  }
  return true;
}

function push(view: i32, from: i32, to: i32): bool {
  return view & 1 ? pushEarlier(view >> 1, from, to) : pushLater(view >> 1, from, to);
}

/** Checks every open activity that would run where the use has grown, if it started at its earliest or its latest. */
function checkGrownTimes(): bool {
  const from = grownFrom;
  const to = grownTo;
  const begins = i32x4(from, -to, from, -to);
  const ends = i32x4(to, -from, to, -from);
  for (let view = 0, end = 2 * activityCount; view < end; view += 4) {
    const bounds = fourAt(lower, view);
    const open = i32x4.lt_s(i32x4.add(bounds, v128.shuffle<i32>(bounds, bounds, 1, 0, 3, 2)), i32x4.splat(0));
    const overlaps = v128.and(
      i32x4.lt_s(i32x4.add(bounds, fourAt(toStart, view)), ends),
      i32x4.gt_s(i32x4.add(bounds, fourAt(toFinish, view)), begins),
    );
    for (let lanes = i32x4.bitmask(v128.and(open, overlaps)); lanes !== 0; lanes &= lanes - 1) {
      const found = view + ctz(lanes);
      if (found < end && !push(found, from, to)) return false;
    }
  }
  return true;
}

/** Takes in the trail's entries from `begin` up to `end`. Returns false on a failure. */
export function propagateTimeTable(begin: usize, end: usize): bool {
  grownFrom = i32.MAX_VALUE;
  grownTo = 0;
  const views = 2 * activityCount;
  for (let address = begin; address < end; address += ENTRY_BYTES) {
    const view = entryAt(address).view;
    if (view < views && !updatePart(view >> 1)) return false;
  }
  for (let address = begin; address < end; address += ENTRY_BYTES) {
    const view = entryAt(address).view;
    if (view < views && entryAt(address).value === lower[view] && !push(view, 0, i32.MAX_VALUE)) return false;
  }
  return grownTo === 0 || checkGrownTimes();
}
