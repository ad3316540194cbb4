// The solver's entry. It decides whether any schedule ends by a deadline: decide, propagate, learn from each conflict.
import { analyse, initAnalysis, jumpLevel, learned, learnedLevels, learnedSize } from './analysis';
import { decayScores, guide, initBranching, makeDecision } from './branching';
import { initCheckpoint, restoreClauses, savedBounds } from './checkpoint';
import { addClause, clearClauses, initClauses, propagateClauses, refute } from './clauses';
import { deleteClauses, isDeletionDue, newClauseScore, resetDeletion } from './deletion';
import { enableEnergy, initEnergy, loads, propagateEnergy, setEnergyDeadline } from './energy';
import { initExplanations } from './explain';
import { boundOf, viewOf } from './literal';
import { Ints } from './memory';
import { initMinimiser } from './minimise';
import { activityCount, earliestStarts, horizon, readModel, tails, variableCount } from './model';
import { initNogood } from './nogood';
import { initObserver, observed, reportBacktrack, reportEntry, reportNogood } from './observer';
import { propagateArcs } from './precedence';
import { clearProfile, initProfile, isProfileFull } from './profile';
import { initSlots } from './slots';
import { clearTimeTable, initTimeTable, propagateTimeTable, undoTimeTable } from './time-table';
import {
  clearTrail,
  ENTRY_BYTES,
  entryAt,
  failed,
  initTrail,
  isTrailFull,
  level,
  lower,
  Reason,
  raise,
  resetView,
  trailBegin,
  trailEnd,
  undoTrail,
} from './trail';

export { saveCheckpoint } from './checkpoint';
export { reserve } from './memory';

enum Status {
  Open,
  Feasible,
  Infeasible,
  OutOfMemory,
}

const RESTART_CONFLICTS = 100;

/** How far along the trail each propagator, and the observer, has come. */
let arcsHead: usize = 0;
let clausesHead: usize = 0;
let timeTableHead: usize = 0;
let energyHead: usize = 0;
let observerHead: usize = 0;
let refuted = false;
let conflictsToRestart = 0;
let restarts = 0;
export let conflicts: f64 = 0;
export let decisions: f64 = 0;

/** Frees all memory for the next model. */
export function clear(): void {
  heap.reset();
}

export function open(table: Ints, observe: bool): void {
  readModel(table);
  initSlots();
  initTrail();
  initProfile();
  initTimeTable();
  initEnergy();
  initClauses();
  initCheckpoint();
  initNogood();
  initExplanations();
  initMinimiser();
  initAnalysis();
  initBranching();
  initObserver(observe);
  conflicts = 0;
  decisions = 0;
}

export function boundsAddress(): Ints {
  return lower;
}

export function loadsAddress(): Ints {
  return loads;
}

export function guideAddress(): Ints {
  return guide;
}

function moveHeads(to: usize): void {
  arcsHead = to;
  clausesHead = to;
  timeTableHead = to;
  energyHead = to;
  observerHead = to;
}

function backtrack(target: i32): void {
  if (level <= target) return;
  undoTrail(target);
  undoTimeTable();
  moveHeads(trailEnd);
  reportBacktrack(target);
}

/** Call it on writing new loads, before the next `run`. */
export function useEnergy(wanted: bool): void {
  backtrack(0);
  enableEnergy(wanted);
}

/** Forgets the deadline and every clause, since clauses hold only for their deadline and earlier ones. Keeps scores. */
export function relax(): void {
  clearTrail();
  clearProfile();
  clearTimeTable();
  clearClauses();
  resetDeletion();
  moveHeads(trailBegin);
  refuted = false;
  restarts = 0;
  conflictsToRestart = 0;
  for (let view = 2 * activityCount; view < 2 * variableCount; view++) resetView(view, -(view & 1));
  for (let activity = 0; activity < activityCount; activity++) {
    resetView(2 * activity, 0);
    resetView(2 * activity + 1, -horizon);
  }
}

function require(view: i32, value: i32): void {
  if (!refuted && value > lower[view]) refuted = !raise(view, value, Reason.None, 0, 0, 0);
}

/** Like `relax`, but returns to what was known at the checkpoint. The next deadline must be no later than it was then. */
export function restoreCheckpoint(): void {
  relax();
  restoreClauses();
  resetDeletion();
  for (let view = 0; view < 2 * variableCount; view++) require(view, savedBounds[view]);
}

/** Sets a deadline that is no later than the last one. */
export function tighten(deadline: i32): void {
  backtrack(0);
  setEnergyDeadline(deadline);
  for (let activity = 0; activity < activityCount; activity++) {
    require(2 * activity, earliestStarts[activity]);
    require(2 * activity + 1, tails[activity] - deadline);
  }
}

/** Runs the propagators, the cheapest first, until none deduces more or one fails. */
function propagate(): void {
  while (!failed) {
    if (clausesHead < arcsHead) {
      propagateClauses(entryAt(clausesHead));
      clausesHead += ENTRY_BYTES;
    } else if (arcsHead < trailEnd) {
      propagateArcs(entryAt(arcsHead));
      arcsHead += ENTRY_BYTES;
    } else if (timeTableHead < trailEnd) {
      const begin = timeTableHead;
      timeTableHead = trailEnd;
      propagateTimeTable(begin, timeTableHead);
    } else {
      const begin = energyHead;
      energyHead = trailEnd;
      propagateEnergy(begin, energyHead);
      if (energyHead === trailEnd) break;
    }
  }
  if (observed) for (; observerHead < trailEnd; observerHead += ENTRY_BYTES) reportEntry(observerHead);
}

/** Returns false if the conflict rests on no decision. */
function learn(): bool {
  conflicts++;
  if (level === 0 || !analyse()) return false;
  reportNogood(learned, learnedSize);
  backtrack(jumpLevel);
  if (learnedSize === 1) require(viewOf(learned[0]) ^ 1, 1 - boundOf(learned[0]));
  else refute(learned[0], addClause(learned, learnedSize, learnedLevels, newClauseScore()));
  decayScores();
  conflictsToRestart--;
  return true;
}

/** 1, 1, 2, 1, 1, 2, 4, 1, …, counted from 1. */
function luby(index: i32): i32 {
  while (popcnt(index + 1) !== 1) index -= (1 << (31 - clz(index))) - 1;
  return (index + 1) >> 1;
}

/** Makes at most `steps` decisions and conflicts. */
export function run(steps: i32, guided: bool): Status {
  while (!refuted) {
    propagate();
    if (isTrailFull() || isProfileFull()) return Status.OutOfMemory;
    if (steps-- <= 0 && !failed) return Status.Open;
    if (failed) {
      refuted = !learn();
    } else if (conflictsToRestart <= 0 || isDeletionDue()) {
      backtrack(0);
      if (isDeletionDue()) deleteClauses();
      conflictsToRestart = RESTART_CONFLICTS * luby(++restarts);
    } else if (!makeDecision(guided)) return Status.Feasible;
    else decisions++;
  }
  return Status.Infeasible;
}
