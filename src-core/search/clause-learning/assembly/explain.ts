// Says why a bound rose, as literals that were true before it. Explanations are made only when analysis asks, and are
// lifted: they are as weak as the value that the conflict needs allows, so that the clause applies more widely.
import { clauseAt, literalsOf } from './clauses';
import { explainEnergy } from './energy';
import { Literals, literal } from './literal';
import { Ints, ints, reserve, unset } from './memory';
import { activityCount, capacities, demands, durations, groupCount, variableCount } from './model';
import { freeValue } from './nogood';
import { trueValue } from './precedence';
import { presentIn, recordOf, segmentAt } from './profile';
import { causeOf, entryAt, level, lower, lowerBefore, Reason, rootLower } from './trail';

/** The activities that fill the resources in a time-table explanation, and what naming each would add to the nogood. */
let blockers = unset<Ints>();
let costs = unset<StaticArray<usize>>();
let slacks = unset<Ints>();
/** The resource of the last time-table explanation. */
export let blockedResource = 0;

export function initExplanations(): void {
  blockers = ints(activityCount);
  costs = changetype<StaticArray<usize>>(reserve(4 * activityCount));
  slacks = ints(4 * groupCount);
}

/** The most literals in one explanation. */
export function maxExplanationSize(): i32 {
  return 2 * variableCount + 2;
}

/** The entry that made a true literal true, or 0 if it holds at the root. */
function causeOrRoot(view: i32, value: i32): usize {
  return value <= rootLower[view] ? 0 : causeOf(view, value);
}

/** 0 if the nogood has the literal already. Else later causes cost more, since analysis must explain them in turn. */
function costOf(view: i32, value: i32, cause: usize): usize {
  return value <= freeValue(view) || (entryAt(cause).mark && entryAt(cause).needed >= value) ? 0 : cause;
}

/** Lists the others that were sure to run from `first` to `last` before the entry at `address`, cheapest first. */
function findBlockers(address: usize, activity: i32, first: i32, last: i32): i32 {
  const record = recordOf(segmentAt(first));
  let count = 0;
  for (let word = 0; 64 * word < activityCount; word++) {
    for (let bits = presentIn(record, word); bits !== 0; bits &= bits - 1) {
      const other = 64 * word + i32(ctz(bits));
      if (other === activity) continue;
      const earliest = last + 1 - durations[other];
      if (earliest > lower[2 * other]) continue;
      // At the root, `causeOrRoot` cannot tell what was known before the entry. Only an observer asks there.
      if (level === 0 && (lowerBefore(2 * other, address) < earliest || lowerBefore(2 * other + 1, address) < -first))
        continue;
      const fromBelow = causeOrRoot(2 * other, earliest);
      const fromAbove = causeOrRoot(2 * other + 1, -first);
      if (max(fromBelow, fromAbove) >= address) continue;
      const cost = max(costOf(2 * other, earliest, fromBelow), costOf(2 * other + 1, -first, fromAbove));
      let place = count++;
      for (; place > 0 && costs[place - 1] > cost; place--) {
        costs[place] = costs[place - 1];
        blockers[place] = blockers[place - 1];
      }
      costs[place] = cost;
      blockers[place] = other;
    }
  }
  return count;
}

/** Takes blockers until the activity no longer fits on some resource. Returns how many. */
function takeBlockers(activity: i32, count: i32): i32 {
  const resources = 4 * groupCount;
  for (let resource = 0; resource < resources; resource++)
    slacks[resource] = capacities[resource] - demands[resources * activity + resource];
  for (let taken = 0; taken < count; taken++) {
    let least = 0;
    for (let resource = 0; resource < resources; resource++) {
      slacks[resource] -= demands[resources * blockers[taken] + resource];
      if (slacks[resource] >= least) continue;
      least = slacks[resource];
      blockedResource = resource;
    }
    if (least < 0) return taken + 1;
  }
  return unreachable();
}

function explainTimeTable(address: usize, needed: i32, into: Literals): i32 {
  const entry = entryAt(address);
  const activity = entry.view >> 1;
  const duration = durations[activity];
  // The entry holds the first and last period of a blocked segment. As few of its periods as possible are named.
  let first: i32;
  let last: i32;
  if (entry.view & 1) {
    first = min(entry.second, duration - needed);
    last = max(first, -entry.oldValue);
    into[0] = literal(entry.view, -last);
  } else {
    last = max(entry.first, needed - 1);
    first = min(last, entry.oldValue + duration - 1);
    into[0] = literal(entry.view, first + 1 - duration);
  }
  const taken = takeBlockers(activity, findBlockers(address, activity, first, last));
  let spare = -slacks[blockedResource] - 1;
  let size = 1;
  for (let place = taken - 1; place >= 0; place--) {
    const other = blockers[place];
    const demand = demands[4 * groupCount * other + blockedResource];
    if (demand <= spare) {
      spare -= demand;
      continue;
    }
    into[size++] = literal(2 * other, last + 1 - durations[other]);
    into[size++] = literal(2 * other + 1, -first);
  }
  return size;
}

/** The arc from `source` to `target` would push the target past its other bound. */
function explainOrder(address: usize, into: Literals): i32 {
  const entry = entryAt(address);
  const source = entry.first;
  const opposite = entry.third ^ 1;
  const sum = 1 - entry.second;
  // The two values must add up to `sum`. Any slack goes to making one of the literals free.
  const most = lowerBefore(source, address);
  const least = sum - lowerBefore(opposite, address);
  let value = most;
  if (freeValue(source) >= least) value = min(most, freeValue(source));
  else if (sum - freeValue(opposite) <= most) value = max(least, sum - freeValue(opposite));
  into[0] = literal(source, value);
  into[1] = literal(opposite, sum - value);
  return 2;
}

/** Writes why the entry's view is at least `needed`, which is at most its value. Returns the number of literals. */
export function explain(address: usize, needed: i32, into: Literals): i32 {
  const entry = entryAt(address);
  if (entry.reason === Reason.Arc) {
    into[0] = literal(entry.first, needed - entry.second);
    if (entry.third < 0) return 1;
    into[1] = literal(entry.third, trueValue(entry.third));
    return 2;
  }
  if (entry.reason === Reason.TimeTable) return explainTimeTable(address, needed, into);
  if (entry.reason === Reason.Energy) return explainEnergy(address, needed, into);
  if (entry.reason === Reason.Order) return explainOrder(address, into);
  const literals = literalsOf(entry.first);
  const size = clauseAt(entry.first).size;
  for (let place = 1; place < size; place++) into[place - 1] = literals[place];
  return size - 1;
}
