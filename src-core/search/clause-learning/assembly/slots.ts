// Watch lists and scores are kept by slot: a variable and a range of its thresholds. With a short horizon, every
// threshold has a slot of its own.
import { Ints, ints, unset } from './memory';
import { activityCount, horizon, variableCount } from './model';

const MAX_SLOTS_PER_START = 512;
const MAX_START_SLOTS = 1 << 18;

/** A slot spans 2 to this power of thresholds. */
export let slotShift = 0;
export let slotCount = 0;
let firstSlot = unset<Ints>();

export function initSlots(): void {
  const allowed = min(MAX_SLOTS_PER_START, MAX_START_SLOTS / activityCount);
  slotShift = 0;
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
