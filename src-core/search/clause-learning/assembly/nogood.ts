// The nogood that conflict analysis is building. Literals of earlier levels are held here, the strongest for each view.
// Those of the conflict's own level are marks on the trail.
import { Ints, ints, unset } from './memory';
import { MAX_VIEWS, variableCount } from './model';
import { rootLower } from './trail';

export const ABSENT = i32.MIN_VALUE;

/** By view: the value of its literal, or ABSENT. */
export const heldValue = changetype<Ints>(memory.data(4 * MAX_VIEWS));
/** By view: the trail entry that made its literal true. */
export const heldCause = changetype<StaticArray<usize>>(memory.data(4 * MAX_VIEWS));
export let heldViews = unset<Ints>();
export let heldCount = 0;

export function initNogood(): void {
  heldViews = ints(2 * variableCount);
  heldCount = 0;
  for (let view = 0; view < 2 * variableCount; view++) heldValue[view] = ABSENT;
}

export function clearNogood(): void {
  for (let place = 0; place < heldCount; place++) heldValue[heldViews[place]] = ABSENT;
  heldCount = 0;
}

/** The greatest value for which "view ≥ value" adds nothing to the nogood. */
export function freeValue(view: i32): i32 {
  return max(heldValue[view], rootLower[view]);
}

export function hold(view: i32, value: i32, cause: usize): void {
  if (heldValue[view] === ABSENT) heldViews[heldCount++] = view;
  heldValue[view] = value;
  heldCause[view] = cause;
}
