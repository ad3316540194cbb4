// Turns a conflict into a nogood with one literal of the last level: the first unique implication point.
import { rewardLiteral } from './branching';
import { rewardClause } from './deletion';
import { maxExplanationSize } from './explain';
import { boundOf, Literals, literal, viewOf } from './literal';
import { reserve, unset } from './memory';
import { beginMinimising, isRedundant } from './minimise';
import { clearNogood, freeValue, heldCause, heldCount, heldValue, heldViews, hold } from './nogood';
import { explainAndReport } from './observer';
import { causeOf, ENTRY_BYTES, entryAt, level, Reason, trailEnd } from './trail';

/** The result. Its first literal is the one to refute, and its second is of the level to jump back to. */
export let learned = unset<Literals>();
export let learnedSize = 0;
export let learnedLevels = 0;
export let jumpLevel = 0;

let reasons = unset<Literals>();
let conflictLevel = 0;
/** How many entries of the conflict's level are marked. */
let open = 0;

export function initAnalysis(): void {
  learned = changetype<Literals>(reserve(8 * maxExplanationSize()));
  reasons = changetype<Literals>(reserve(8 * maxExplanationSize()));
}

function include(view: i32, value: i32): void {
  if (value <= freeValue(view)) return;
  const cause = causeOf(view, value);
  const entry = entryAt(cause);
  if (entry.level < conflictLevel) {
    hold(view, value, cause);
  } else if (entry.mark) {
    entry.needed = max(entry.needed, value);
  } else {
    entry.mark = 1;
    entry.needed = value;
    open++;
  }
}

function resolve(address: usize, needed: i32): void {
  if (entryAt(address).reason === Reason.Clause) rewardClause(entryAt(address).first);
  const size = explainAndReport(address, needed, reasons);
  for (let place = 0; place < size; place++) include(viewOf(reasons[place]), boundOf(reasons[place]));
}

/** For a conflict that does not rest on the last level at all: goes on with the latest level that it does rest on. */
function lowerConflictLevel(): void {
  const count = heldCount;
  conflictLevel = 0;
  for (let place = 0; place < count; place++) {
    const view = heldViews[place];
    reasons[place] = literal(view, heldValue[view]);
    conflictLevel = max(conflictLevel, entryAt(heldCause[view]).level);
  }
  clearNogood();
  for (let place = 0; place < count; place++) include(viewOf(reasons[place]), boundOf(reasons[place]));
}

function collect(point: usize): void {
  const pointView = entryAt(point).view;
  learned[0] = literal(pointView, entryAt(point).needed);
  // The point implies any earlier literal of its view, so it may vouch for them all.
  hold(pointView, entryAt(point).needed, 0);
  let levels: u64 = 0;
  for (let place = 0; place < heldCount; place++) {
    const view = heldViews[place];
    if (view !== pointView) levels |= u64(1) << entryAt(heldCause[view]).level;
  }
  beginMinimising(levels);
  learnedSize = 1;
  jumpLevel = 0;
  levels = 0;
  for (let place = 0; place < heldCount; place++) {
    const view = heldViews[place];
    if (view === pointView) continue;
    rewardLiteral(view, heldValue[view]);
    if (isRedundant(view)) continue;
    const kept = literal(view, heldValue[view]);
    const keptLevel = entryAt(heldCause[view]).level;
    levels |= u64(1) << keptLevel;
    learned[learnedSize++] = kept;
    if (keptLevel <= jumpLevel) continue;
    jumpLevel = keptLevel;
    learned[learnedSize - 1] = learned[1];
    learned[1] = kept;
  }
  learnedLevels = i32(popcnt(levels)) + 1;
  clearNogood();
}

/** The trail's last entry must have failed. Returns false if the conflict rests on no decision. */
export function analyse(): bool {
  let address = trailEnd - ENTRY_BYTES;
  const failure = entryAt(address);
  conflictLevel = level;
  open = 0;
  include(failure.view ^ 1, 1 - failure.value);
  resolve(address, failure.value);
  while (true) {
    if (open === 0) {
      if (heldCount === 0) return false;
      lowerConflictLevel();
    }
    do address -= ENTRY_BYTES;
    while (!entryAt(address).mark);
    const entry = entryAt(address);
    entry.mark = 0;
    rewardLiteral(entry.view, entry.needed);
    if (--open === 0) break;
    resolve(address, entry.needed);
  }
  collect(address);
  return true;
}
