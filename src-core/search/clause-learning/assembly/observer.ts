// Tells the host what the solver does, if it asks. Tests check each step with this, and the Search view draws them.
import { blockedResource, explain, maxExplanationSize } from './explain';
import { Literals } from './literal';
import { reserve, unset } from './memory';
import { entryAt, Reason } from './trail';

/** "view ≥ value" follows from the literals. With `lifted`, analysis asked again about an earlier step. */
declare function onBound(
  view: i32,
  value: i32,
  reason: Reason,
  resource: i32,
  literals: Literals,
  size: i32,
  lifted: bool,
): void;
/** The literals cannot all be true. The search jumps back, and makes the first one false. */
declare function onNogood(literals: Literals, size: i32): void;
declare function onBacktrack(level: i32): void;

export let observed = false;
let reasons = unset<Literals>();

export function initObserver(wanted: bool): void {
  observed = wanted;
  reasons = changetype<Literals>(reserve(8 * maxExplanationSize()));
}

export function reportEntry(address: usize): void {
  const entry = entryAt(address);
  const size = entry.reason === Reason.None ? 0 : explain(address, entry.value, reasons);
  onBound(entry.view, entry.value, entry.reason, blockedResource, reasons, size, false);
}

/** Like `explain`, for conflict analysis. */
export function explainAndReport(address: usize, needed: i32, into: Literals): i32 {
  const size = explain(address, needed, into);
  if (observed) onBound(entryAt(address).view, needed, entryAt(address).reason, blockedResource, into, size, true);
  return size;
}

export function reportNogood(literals: Literals, size: i32): void {
  if (observed) onNogood(literals, size);
}

export function reportBacktrack(level: i32): void {
  if (observed) onBacktrack(level);
}
