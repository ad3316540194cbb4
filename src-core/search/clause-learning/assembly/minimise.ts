// Drops each literal of the nogood that follows from the others.
import { maxExplanationSize } from './explain';
import { boundOf, Literals, viewOf } from './literal';
import { reserve } from './memory';
import { heldCause, heldValue } from './nogood';
import { explainAndReport } from './observer';
import { causeOf, entryAt, Reason, rootLower } from './trail';

const MAX_DEPTH = 24;

let stack: usize = 0;
/** An entry's `redundancy` is this number if it follows from the nogood, and its negative if it does not. */
let stamp = 0;
/** A bit for each level in the nogood. An entry of another level rests on a decision that the nogood lacks. */
let levelBits: u64 = 0;

export function initMinimiser(): void {
  stack = reserve(8 * (MAX_DEPTH + 1) * maxExplanationSize());
  stamp = 0;
}

export function beginMinimising(levels: u64): void {
  stamp = (stamp % i32.MAX_VALUE) + 1;
  levelBits = levels;
}

function follows(address: usize, needed: i32, depth: i32, reasons: Literals): bool {
  if (entryAt(address).reason === Reason.None || depth >= MAX_DEPTH) return false;
  const size = explainAndReport(address, needed, reasons);
  for (let place = 0; place < size; place++) {
    const view = viewOf(reasons[place]);
    const value = boundOf(reasons[place]);
    if (value <= rootLower[view]) continue;
    // Only an earlier literal may vouch for this one, or two could be dropped on each other's word.
    if (value <= heldValue[view] && heldCause[view] < address) continue;
    const cause = causeOf(view, value);
    const entry = entryAt(cause);
    if (entry.redundancy === stamp && value <= entry.needed) continue;
    if (entry.redundancy === -stamp || ((levelBits >> entry.level) & 1) === 0) return false;
    if (!follows(cause, value, depth + 1, changetype<Literals>(changetype<usize>(reasons) + 8 * size))) {
      entry.redundancy = -stamp;
      return false;
    }
    entry.redundancy = stamp;
    entry.needed = value;
  }
  return true;
}

export function isRedundant(view: i32): bool {
  return follows(heldCause[view], heldValue[view], 0, changetype<Literals>(stack));
}
