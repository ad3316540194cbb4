// The problem, as `../model.ts` lays it out. The first variables are the starts. The others are order variables: each
// is 1 or 0, and says which of two activities that cannot overlap goes first.
import { Ints, unset } from './memory';

export const MAX_VIEWS = 2 * (5000 + 8192) + 4;

export let activityCount = 0;
export let variableCount = 0;
/** Resources come in groups of four, a vector each. */
export let groupCount = 0;
/** No deadline is later. */
export let horizon = 0;
export let durations = unset<Ints>();
export let earliestStarts = unset<Ints>();
/** The least time from an activity's start to the project's end. */
export let tails = unset<Ints>();
export let capacities = unset<Ints>();
/** Four numbers for each activity and group. */
export let demands = unset<Ints>();
/** The arcs that leave view v are the pairs (target, distance) from `firstArc[v]` up to `firstArc[v + 1]`. */
export let firstArc = unset<Ints>();
export let arcs = unset<Ints>();
/** Likewise, triples (target, distance, guard) of arcs that hold if an order variable's view `guard` is true. */
export let firstGuardedArc = unset<Ints>();
export let guardedArcs = unset<Ints>();
/** The two activities of each order variable. It is 1 if the first goes first. */
export let pairs = unset<Ints>();

/** `table` holds four counts, and then the address of each array. */
export function readModel(table: Ints): void {
  activityCount = table[0];
  variableCount = table[1];
  groupCount = table[2];
  horizon = table[3];
  durations = changetype<Ints>(table[4]);
  earliestStarts = changetype<Ints>(table[5]);
  tails = changetype<Ints>(table[6]);
  capacities = changetype<Ints>(table[7]);
  demands = changetype<Ints>(table[8]);
  firstArc = changetype<Ints>(table[9]);
  arcs = changetype<Ints>(table[10]);
  firstGuardedArc = changetype<Ints>(table[11]);
  guardedArcs = changetype<Ints>(table[12]);
  pairs = changetype<Ints>(table[13]);
}
