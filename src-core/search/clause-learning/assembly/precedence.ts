// Propagates the links, and the order of activities that cannot overlap. An arc says: target ≥ source + distance.
import { activityCount, arcs, durations, firstArc, firstGuardedArc, guardedArcs, pairs } from './model';
import { Entry, lower, Reason, raise } from './trail';

const NO_GUARD = -1;

/** The value that makes an order variable's view true: 1 for the variable itself, and 0 for its negative. */
export function trueValue(guard: i32): i32 {
  return 1 - (guard & 1);
}

function followArc(source: i32, target: i32, distance: i32, guard: i32): bool {
  const value = lower[source] + distance;
  return value <= lower[target] || raise(target, value, Reason.Arc, source, distance, guard);
}

function enforceOrder(guard: i32): bool {
  const place = guard - 2 * activityCount;
  const before = pairs[place];
  const after = pairs[place ^ 1];
  const distance = durations[before];
  return followArc(2 * before, 2 * after, distance, guard) && followArc(2 * after + 1, 2 * before + 1, distance, guard);
}

/** Returns false on a failure. */
export function propagateArcs(entry: Entry): bool {
  const view = entry.view;
  if (view >= 2 * activityCount) return enforceOrder(view);
  const value = entry.value;
  // A later entry of this view will do the work.
  if (value < lower[view]) return true;

  const plain = arcs;
  for (let arc = firstArc[view], end = firstArc[view + 1]; arc < end; arc += 2) {
    const target = plain[arc];
    const distance = plain[arc + 1];
    if (value + distance > lower[target] && !raise(target, value + distance, Reason.Arc, view, distance, NO_GUARD))
      return false;
  }
  const guarded = guardedArcs;
  for (let arc = firstGuardedArc[view], end = firstGuardedArc[view + 1]; arc < end; arc += 3) {
    const target = guarded[arc];
    const distance = guarded[arc + 1];
    if (value + distance <= lower[target]) continue;
    const guard = guarded[arc + 2];
    if (lower[guard] === trueValue(guard)) {
      if (!raise(target, value + distance, Reason.Arc, view, distance, guard)) return false;
    } else if (value + distance + lower[target ^ 1] > 0 && lower[guard ^ 1] !== trueValue(guard ^ 1)) {
      if (!raise(guard ^ 1, trueValue(guard ^ 1), Reason.Order, view, distance, target)) return false;
    }
  }
  return true;
}
