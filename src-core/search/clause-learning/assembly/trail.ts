// The bounds, and the record of every change to them, which backtracking undoes and conflict analysis reads.
import { boundOf, Literal, viewOf } from './literal';
import { Ints, reserve, unset } from './memory';
import { MAX_VIEWS } from './model';

export enum Reason {
  /** A decision, or a bound that needs no reason because it holds at the root. */
  None,
  Arc,
  /** An order variable's other value would need an arc that no longer fits. */
  Order,
  Clause,
  TimeTable,
  Energy,
}

/** One rise of a view's lower bound. */
@unmanaged
export class Entry {
  view: i32;
  value: i32;
  oldValue: i32;
  /** The entry of this view before this one, or 0. */
  previous: usize;
  level: i32;
  reason: Reason;
  /** What the propagator needs to explain the rise later. */
  first: i32;
  second: i32;
  third: i32;
  /** During analysis: the value of this view that the conflict rests on, if `mark` says that it does. */
  needed: i32;
  mark: i32;
  redundancy: i32;
}

export const ENTRY_BYTES: usize = offsetof<Entry>();
const MAX_ENTRIES: usize = 1 << 18;

export const lower = changetype<Ints>(memory.data(4 * MAX_VIEWS, 16));
/** The bounds that hold before any decision. */
export const rootLower = changetype<Ints>(memory.data(4 * MAX_VIEWS));
const latestEntry = changetype<StaticArray<usize>>(memory.data(4 * MAX_VIEWS));

/** Entries are known by their addresses, so an earlier entry has a smaller one. */
export let trailBegin: usize = 0;
export let trailEnd: usize = 0;
let trailLimit: usize = 0;
/** The number of decisions in force. */
export let level = 0;
let levelStarts = unset<StaticArray<usize>>();
/** Whether the last entry left its variable no value, or the trail is full. */
export let failed = false;

export function initTrail(): void {
  trailBegin = reserve(MAX_ENTRIES * ENTRY_BYTES);
  trailLimit = trailBegin + (MAX_ENTRIES - 2) * ENTRY_BYTES;
  levelStarts = changetype<StaticArray<usize>>(reserve(4 * MAX_ENTRIES));
  clearTrail();
}

export function clearTrail(): void {
  trailEnd = trailBegin;
  level = 0;
  failed = false;
}

export function resetView(view: i32, value: i32): void {
  lower[view] = value;
  rootLower[view] = value;
  latestEntry[view] = 0;
}

export function entryAt(address: usize): Entry {
  return changetype<Entry>(address);
}

export function isTrailFull(): bool {
  return trailEnd >= trailLimit;
}

export function isTrue(literal: Literal): bool {
  return lower[viewOf(literal)] >= boundOf(literal);
}

export function isFalse(literal: Literal): bool {
  return lower[viewOf(literal) ^ 1] + boundOf(literal) > 0;
}

/** `value` must be above the view's bound. Returns false on a failure, after which nothing more may be raised. */
export function raise(view: i32, value: i32, reason: Reason, first: i32, second: i32, third: i32): bool {
  const entry = entryAt(trailEnd);
  entry.view = view;
  entry.value = value;
  entry.oldValue = lower[view];
  entry.previous = latestEntry[view];
  entry.level = level;
  entry.reason = reason;
  entry.first = first;
  entry.second = second;
  entry.third = third;
  entry.mark = 0;
  entry.redundancy = 0;
  lower[view] = value;
  if (level === 0) rootLower[view] = value;
  latestEntry[view] = trailEnd;
  trailEnd += ENTRY_BYTES;
  if (value + lower[view ^ 1] <= 0 && !isTrailFull()) return true;
  failed = true;
  return false;
}

export function decide(view: i32, value: i32): void {
  levelStarts[level++] = trailEnd;
  raise(view, value, Reason.None, 0, 0, 0);
}

/** The entry that made "view ≥ value" true. That must be true, but not at the root. */
export function causeOf(view: i32, value: i32): usize {
  let address = latestEntry[view];
  while (entryAt(address).oldValue >= value) address = entryAt(address).previous;
  return address;
}

/** The view's bound just before the entry at `address`. */
export function lowerBefore(view: i32, address: usize): i32 {
  let value = lower[view];
  for (let at = latestEntry[view]; at >= address; at = entryAt(at).previous) value = entryAt(at).oldValue;
  return value;
}

/** Keeps the first `target` decisions, of which there must be more. */
export function undoTrail(target: i32): void {
  const end = levelStarts[target];
  for (let address = trailEnd; address > end; ) {
    address -= ENTRY_BYTES;
    const entry = entryAt(address);
    lower[entry.view] = entry.oldValue;
    latestEntry[entry.view] = entry.previous;
  }
  trailEnd = end;
  level = target;
  failed = false;
}
