// The capacity that the compulsory parts leave free. An activity's compulsory part runs from its latest start to its
// earliest finish: it holds its resources then, wherever it starts.
//
// Time is cut into segments of constant use. With a short horizon every period is a segment, and is found without a
// search. Otherwise segments are split as parts grow, and joined again on backtracking.
import { Ints, ints, reserve, unset, zeroed } from './memory';
import { activityCount, capacities, demands, groupCount, horizon } from './model';

const MAX_PERIODS = 1024;

let byPeriod = false;
let segmentCount = 0;
/** By place in time: when a segment starts, and the address of its record. */
let segmentStarts = unset<Ints>();
let segmentRecords = unset<StaticArray<usize>>();
/** A record holds a vector of free capacity for each group, and then a bit for each activity that is present. */
let records: usize = 0;
let recordBytes = 0;

const MAX_SEGMENTS = 1 << 14;

export function initProfile(): void {
  byPeriod = horizon <= MAX_PERIODS;
  recordBytes = 16 * (groupCount + ((activityCount + 127) >> 7));
  const room = byPeriod ? horizon + 2 : MAX_SEGMENTS + 4;
  records = reserve(room * recordBytes);
  segmentStarts = ints(room);
  segmentRecords = changetype<StaticArray<usize>>(zeroed(4 * room));
}

export function clearProfile(): void {
  segmentCount = byPeriod ? horizon + 1 : 1;
  for (let segment = 0; segment < segmentCount; segment++) {
    const record = records + segment * recordBytes;
    memory.fill(record, 0, recordBytes);
    memory.copy(record, changetype<usize>(capacities), 16 * groupCount);
    segmentStarts[segment] = segment;
    segmentRecords[segment] = record;
  }
  segmentStarts[segmentCount] = horizon + 1;
}

export function isProfileFull(): bool {
  return segmentCount >= MAX_SEGMENTS;
}

function searchSegment(time: i32): i32 {
  let segment = 0;
  for (let span = segmentCount; span > 1; ) {
    const half = span >> 1;
    segment = select(segment + half, segment, segmentStarts[segment + half] <= time);
    span -= half;
  }
  return segment;
}

export function segmentAt(time: i32): i32 {
  return byPeriod ? time : searchSegment(time);
}

export function startOf(segment: i32): i32 {
  return segmentStarts[segment];
}

export function recordOf(segment: i32): usize {
  return segmentRecords[segment];
}

function moveSegments(to: i32, from: i32): void {
  const bytes = 4 * (segmentCount + 1 - from);
  const starts = changetype<usize>(segmentStarts);
  const addresses = changetype<usize>(segmentRecords);
  memory.copy(starts + 4 * to, starts + 4 * from, bytes);
  memory.copy(addresses + 4 * to, addresses + 4 * from, bytes);
}

/** Makes a segment start at `time`. Returns whether that took a split. */
export function splitAt(time: i32): bool {
  if (byPeriod) return false;
  const segment = searchSegment(time);
  if (segmentStarts[segment] === time) return false;
  const record = records + segmentCount * recordBytes;
  memory.copy(record, segmentRecords[segment], recordBytes);
  moveSegments(segment + 2, segment + 1);
  segmentStarts[segment + 1] = time;
  segmentRecords[segment + 1] = record;
  segmentCount++;
  return true;
}

/** Undoes the last split. */
export function joinAt(time: i32): void {
  const segment = searchSegment(time);
  moveSegments(segment, segment + 1);
  segmentCount--;
}

export function demandOf(activity: i32): usize {
  return changetype<usize>(demands) + 16 * groupCount * activity;
}

/** Whether `demand` exceeds the free capacity in `record` on any resource. */
export function exceeds(demand: usize, record: usize): bool {
  let over = i32x4.gt_s(v128.load(demand), v128.load(record));
  for (let group = 1; group < groupCount; group++)
    over = v128.or(over, i32x4.gt_s(v128.load(demand + 16 * group), v128.load(record + 16 * group)));
  return v128.any_true(over);
}

/** 64 of the bits that say which activities are present. */
export function presentIn(record: usize, word: i32): u64 {
  return load<u64>(record + 16 * groupCount + 8 * word);
}

/** Puts the activity into the profile from `from` up to `to` if `sign` is 1, and takes it out if that is −1. */
export function changeUse(activity: i32, from: i32, to: i32, sign: i32): void {
  const demand = demandOf(activity);
  const groups = groupCount;
  const factor = i32x4.splat(sign);
  const firstChange = i32x4.mul(v128.load(demand), factor);
  const word = 16 * groups + 8 * (activity >> 6);
  const bit = u64(1) << activity;
  for (let segment = segmentAt(from), end = segmentAt(to); segment < end; segment++) {
    const record = segmentRecords[segment];
    v128.store(record, i32x4.sub(v128.load(record), firstChange));
    for (let group = 1; group < groups; group++) {
      const change = i32x4.mul(v128.load(demand + 16 * group), factor);
      v128.store(record + 16 * group, i32x4.sub(v128.load(record + 16 * group), change));
    }
    store<u64>(record + word, load<u64>(record + word) ^ bit);
  }
}
