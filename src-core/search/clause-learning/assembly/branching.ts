// Chooses the next decision: the open literal that has taken part in the most recent conflicts. A start is split
// only where a slot begins. With a fine time unit, the search would otherwise cut off one sliver after another.
import { thresholdOf } from './literal';
import { Ints, ints, unset, zeroed } from './memory';
import { activityCount, durations, horizon, pairs, variableCount } from './model';
import { slotCount, slotOf, slotShift } from './slots';
import { decide, lower } from './trail';

const SCORE_GROWTH: f32 = 1.05;

let scores = unset<StaticArray<f32>>();
/** No slot of the variable scores more. */
let topScores = unset<StaticArray<f32>>();
let increment: f32 = 1;
/** The starts that decisions lean towards. */
export let guide = unset<Ints>();

export function initBranching(): void {
  scores = changetype<StaticArray<f32>>(zeroed(4 * (slotCount + 4)));
  topScores = changetype<StaticArray<f32>>(zeroed(4 * variableCount));
  guide = ints(activityCount);
  increment = 1;
}

export function rewardLiteral(view: i32, value: i32): void {
  const variable = view >> 1;
  const threshold = thresholdOf(view, value);
  const halfSlot = (1 << slotShift) >> 1;
  const slot = slotOf(variable, variable < activityCount ? min(horizon, threshold + halfSlot) : threshold);
  scores[slot] += increment;
  if (scores[slot] > topScores[variable]) topScores[variable] = scores[slot];
}

/** Makes earlier conflicts count for less. */
export function decayScores(): void {
  increment *= SCORE_GROWTH;
  if (increment < 1e30) return;
  // Tiny floats are slow to compute with, so they become 0.
  for (let slot = 0; slot < slotCount; slot++) scores[slot] = scores[slot] < 1 ? 0 : scores[slot] / increment;
  for (let at = 0; at < variableCount; at++) topScores[at] = topScores[at] < 1 ? 0 : topScores[at] / increment;
  increment = 1;
}

function guideValue(variable: i32): i32 {
  if (variable < activityCount) return guide[variable];
  const place = 2 * (variable - activityCount);
  return i32(guide[pairs[place]] < guide[pairs[place + 1]]);
}

/** How much time is to spare if one activity goes before the other. */
function slackOfOrder(before: i32, after: i32): i32 {
  return -lower[2 * after + 1] - lower[2 * before] - durations[before];
}

/** Whether "variable ≥ threshold" is the side that leaves less room. That side fails sooner. */
function isTighterAbove(variable: i32, threshold: i32): bool {
  if (variable < activityCount) return 2 * threshold > lower[2 * variable] - lower[2 * variable + 1];
  const place = 2 * (variable - activityCount);
  return slackOfOrder(pairs[place], pairs[place + 1]) <= slackOfOrder(pairs[place + 1], pairs[place]);
}

/** Starts the open activity that can start first, or the more urgent of two. Returns false if none is open. */
function startEarliest(): bool {
  let chosen = -1;
  for (let view = 0; view < 2 * activityCount; view += 2) {
    if (lower[view] + lower[view + 1] === 0) continue;
    if (
      chosen < 0 ||
      lower[view] < lower[chosen] ||
      (lower[view] === lower[chosen] && lower[view + 1] > lower[chosen + 1])
    )
      chosen = view;
  }
  if (chosen >= 0) decide(chosen + 1, -lower[chosen]);
  return chosen >= 0;
}

/** `guided` keeps to the guide's side of each threshold. Returns false if every start is fixed. */
export function makeDecision(guided: bool): bool {
  const slotScores = scores;
  let best: f32 = 0;
  let chosen = -1;
  let chosenSlot = 0;
  for (let variable = 0; variable < variableCount; variable++) {
    const least = lower[2 * variable];
    const most = -lower[2 * variable + 1];
    if (topScores[variable] <= best || least === most) continue;
    for (
      let slot = variable < activityCount ? slotOf(variable, least) + 1 : slotOf(variable, 1),
        last = slotOf(variable, most);
      slot <= last;
      slot++
    ) {
      if (slotScores[slot] <= best) continue;
      best = slotScores[slot];
      chosen = variable;
      chosenSlot = slot;
    }
  }
  if (chosen < 0) return startEarliest();
  const threshold = chosen < activityCount ? (chosenSlot - slotOf(chosen, 0)) << slotShift : 1;
  if (guided ? guideValue(chosen) >= threshold : isTighterAbove(chosen, threshold)) decide(2 * chosen, threshold);
  else decide(2 * chosen + 1, 1 - threshold);
  return true;
}
