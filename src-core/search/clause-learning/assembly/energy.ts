// Energetic reasoning on the windows from any time to the deadline, and from 0 to any time. The work that must fall
// into a window has to fit there. It looks at four resources at once, real or surrogate, which the host chooses.
//
// The second kind of window is the first in mirrored time. `side` is 0 for plain time and 1 for mirrored time.
import { Literals, literal } from './literal';
import { fourAt, Ints, ints, reserve, unset } from './memory';
import { activityCount, durations, horizon } from './model';
import { freeValue } from './nogood';
import { slotShift } from './slots';
import { ENTRY_BYTES, entryAt, lower, lowerBefore, Reason, raise } from './trail';

/** Four demands for each activity, and then four capacities. A capacity times the horizon must be under 2^30. */
export let loads = unset<Ints>();
/** The windows with less spare work than their neighbours, latest first. Others seldom limit a start. */
let tightWindows = unset<Ints>();
let tightCount = 0;
/** A bit for each side that must be looked at even if no bound has changed. */
let staleSides = 0;
let parts = unset<Ints>();
let enabled = false;
let deadline = 0;
/** Windows start at multiples of the slots' width. For each, two vectors of sums, and later the work that is spare. */
let windows: usize = 0;

export function initEnergy(): void {
  loads = ints(4 * (activityCount + 1));
  windows = reserve(32 * ((horizon >> slotShift) + 3));
  tightWindows = ints((horizon >> slotShift) + 1);
  parts = ints(activityCount);
  enabled = false;
}

/** `loads` may change only while no decision is in force, since explanations read it. */
export function enableEnergy(wanted: bool): void {
  enabled = wanted;
  staleSides = 3;
}

export function setEnergyDeadline(time: i32): void {
  deadline = time;
  staleSides = 3;
}

/** What to add to the bound of the activity's view on this side to get its earliest start there. */
function offsetOf(activity: i32, side: i32): i32 {
  return select(deadline - durations[activity], 0, side);
}

/** How much of an activity falls after `time`. */
function partAfter(time: i32, start: i32, duration: i32): i32 {
  return max(0, min(duration, start + duration - time));
}

/** Adds `load` for each period between a window's start and `time`. */
function addUntil(time: i32, load: v128): void {
  const window = (time - 1) >> slotShift;
  const address = windows + 32 * (window + 1);
  v128.store(address, i32x4.add(v128.load(address), load));
  v128.store(
    address,
    i32x4.add(v128.load(address, 16), i32x4.mul(load, i32x4.splat(time - (window << slotShift)))),
    16,
  );
}

function spareIn(window: i32): v128 {
  return v128.load(windows + 32 * (window + 1));
}

/** Works out the spare work of every window. The result is negative for each resource that overflows. */
function measureWindows(side: i32): v128 {
  const last = (deadline - 1) >> slotShift;
  memory.fill(windows, 0, 32 * (last + 2));
  addUntil(deadline, fourAt(loads, 4 * activityCount));
  for (let activity = 0; activity < activityCount; activity++) {
    const start = lower[2 * activity + side] + offsetOf(activity, side);
    const load = fourAt(loads, 4 * activity);
    addUntil(start, load);
    addUntil(start + durations[activity], i32x4.neg(load));
  }
  let rate = i32x4.splat(0);
  let spare = rate;
  let least = rate;
  let falling = rate;
  tightCount = 0;
  for (let window = last; window >= 0; window--) {
    const address = windows + 32 * (window + 1);
    const change = i32x4.add(i32x4.shl(rate, slotShift), v128.load(address, 16));
    tightWindows[tightCount] = window + 1;
    tightCount += i32(i32x4.bitmask(v128.andnot(falling, change)) !== 0);
    falling = change;
    spare = i32x4.add(spare, change);
    rate = i32x4.add(rate, v128.load(address));
    v128.store(address, spare);
    least = i32x4.min_s(least, spare);
  }
  return least;
}

/** Keeps the activity from starting so late that the window overflows. Returns false on a failure. */
function limitStart(activity: i32, window: i32, side: i32): bool {
  const time = window << slotShift;
  const view = 2 * activity + side;
  const duration = durations[activity];
  const offset = offsetOf(activity, side);
  const sure = partAfter(time, lower[view] + offset, duration);
  const extra = partAfter(time, offset - lower[view ^ 1], duration) - sure;
  const work = i32x4.mul(fourAt(loads, 4 * activity), i32x4.splat(extra));
  const lanes = i32x4.bitmask(i32x4.gt_s(work, spareIn(window)));
  if (lanes === 0) return true;
  const lane = ctz(lanes);
  const room = changetype<Ints>(windows + 32 * (window + 1))[lane] / loads[4 * activity + lane];
  return raise(view ^ 1, offset - (time + sure + room - duration), Reason.Energy, time, lane, 0);
}

/** Limits the activities that can start before the window and end in it, of which it looks at four at once. */
function limitStarts(window: i32, side: i32): bool {
  const plainTime = i32x4.splat(select(deadline - (window << slotShift), window << slotShift, side));
  for (let first = 0; first < activityCount; first += 4) {
    const low = fourAt(lower, 2 * first);
    const high = fourAt(lower, 2 * first + 4);
    const start = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
    const latestStart = i32x4.neg(v128.shuffle<i32>(low, high, 1, 3, 5, 7));
    const spans = v128.and(
      i32x4.lt_s(start, plainTime),
      i32x4.gt_s(i32x4.add(latestStart, fourAt(durations, first)), plainTime),
    );
    for (let lanes = i32x4.bitmask(v128.and(spans, i32x4.lt_s(start, latestStart))); lanes !== 0; lanes &= lanes - 1) {
      const activity = first + ctz(lanes);
      if (activity < activityCount && !limitStart(activity, window, side)) return false;
    }
  }
  return true;
}

/** Fails on the window that overflows most: some activity in it would have to start before its earliest start. */
function failOverflow(side: i32, lane: i32): void {
  let worst = 0;
  let time = 0;
  for (let window = (deadline - 1) >> slotShift; window >= 0; window--) {
    const spare = changetype<Ints>(windows + 32 * (window + 1))[lane];
    if (spare >= worst) continue;
    worst = spare;
    time = window << slotShift;
  }
  for (let activity = 0; activity < activityCount; activity++) {
    const view = 2 * activity + side;
    const start = min(time, lower[view] + offsetOf(activity, side));
    if (loads[4 * activity + lane] === 0 || partAfter(time, start, durations[activity]) === 0) continue;
    raise(view ^ 1, 1 + offsetOf(activity, side) - start, Reason.Energy, time, lane, 0);
    return;
  }
}

/** The entries from `begin` up to `end` are new since the last call. */
export function propagateEnergy(begin: usize, end: usize): void {
  if (!enabled) return;
  let stale = staleSides;
  staleSides = 0;
  for (let address = begin; address < end && stale !== 3; address += ENTRY_BYTES) {
    const view = entryAt(address).view;
    if (view < 2 * activityCount) stale |= 1 << (view & 1);
  }
  for (let side = 0; side < 2; side++) {
    if ((stale & (1 << side)) === 0) continue;
    const overflowing = i32x4.bitmask(measureWindows(side));
    if (overflowing !== 0) {
      failOverflow(side, ctz(overflowing));
      return;
    }
    for (let place = 0; place < tightCount; place++) if (!limitStarts(tightWindows[place], side)) return;
  }
}

/**
 * The others' work, with that of this activity if it started later than `needed` allows, overflows the window. The
 * deadline is taken for granted, as it is in every clause.
 */
export function explainEnergy(address: usize, needed: i32, into: Literals): i32 {
  const entry = entryAt(address);
  const limited = entry.view >> 1;
  const side = (entry.view & 1) ^ 1;
  const time = entry.first;
  const lane = entry.second;
  let excess = -loads[4 * activityCount + lane] * (deadline - time) - 1;
  for (let activity = 0; activity < activityCount; activity++) {
    const bound = activity === limited ? 1 - needed : lowerBefore(2 * activity + side, address);
    parts[activity] = partAfter(time, bound + offsetOf(activity, side), durations[activity]);
    excess += loads[4 * activity + lane] * parts[activity];
  }
  let size = 0;
  for (let activity = 0; activity < activityCount; activity++) {
    const load = loads[4 * activity + lane];
    if (activity === limited || parts[activity] === 0 || load === 0) continue;
    const view = 2 * activity + side;
    const offset = offsetOf(activity, side);
    // The excess is spent on weaker literals, down to the part that the nogood or the root already vouches for.
    const free = min(parts[activity], partAfter(time, freeValue(view) + offset, durations[activity]));
    const part = max(free, parts[activity] - excess / load);
    excess -= load * (parts[activity] - part);
    if (part > 0) into[size++] = literal(view, time + part - durations[activity] - offset);
  }
  return size;
}
