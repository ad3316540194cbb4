// Watch lists and scores are kept by slot: a variable and a range of its thresholds. With short durations, every
// threshold has a slot of its own.
import { Ints, ints, unset } from './memory';
import { activityCount, durations, horizon, variableCount } from './model';

/** A typical duration spans at least 2 to this power of slots, whatever the time unit. */
const SLOT_BITS_PER_DURATION = 3;
const MAX_SLOTS_PER_START = 512;
const MAX_START_SLOTS = 1 << 18;

/** A slot spans 2 to this power of thresholds. */
export let slotShift = 0;
export let slotCount = 0;
let firstSlot = unset<Ints>();

/** The mean binary logarithm of the durations, which one very long activity does not sway. */
function typicalDurationBits(): i32 {
  let bits = 0;
  let count = 0;
  for (let activity = 0; activity < activityCount; activity++) {
    if (durations[activity] === 0) continue;
    bits += 31 - clz(durations[activity]);
    count++;
  }
  return bits / max(1, count);
}

export function initSlots(): void {
  const allowed = min(MAX_SLOTS_PER_START, MAX_START_SLOTS / activityCount);
  slotShift = max(0, typicalDurationBits() - SLOT_BITS_PER_DURATION);
  while (horizon >> slotShift >= allowed) slotShift++;
  firstSlot = ints(variableCount);
  slotCount = 0;
  for (let variable = 0; variable < variableCount; variable++) {
    firstSlot[variable] = slotCount;
    slotCount += variable < activityCount ? (horizon >> slotShift) + 1 : 2;
  }
}

export function slotOf(variable: i32, threshold: i32): i32 {
  return firstSlot[variable] + (threshold >> slotShift);
}
