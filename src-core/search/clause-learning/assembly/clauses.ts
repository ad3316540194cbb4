// The learned clauses. Each is stored as a nogood: literals that cannot all be true, at most one for each view. Two
// that are not true are watched, and when all but one are true, that one is made false.
import { boundOf, Literal, Literals, thresholdOf, viewOf } from './literal';
import { reserve } from './memory';
import { slotCount, slotOf } from './slots';
import { Entry, isFalse, isTrue, lower, Reason, raise } from './trail';

@unmanaged
export class Clause {
  size: i32;
  /** The literal block distance: how many decision levels it spanned when it was learned. */
  levels: i32;
  /** Rises whenever the clause takes part in a conflict. */
  score: f32;
  /** Where the last search for a new watch ended. */
  resume: i32;
}

@unmanaged
class Watch {
  /** Another literal of the clause. While it is false, the clause need not be read. */
  blocker: Literal;
  clause: usize;
  value: i32;
}

@unmanaged
class WatchList {
  begin: usize;
  end: usize;
  limit: usize;
}

const HEADER_BYTES: usize = 16;
const WATCH_BYTES: usize = 16;
const LIST_BYTES: usize = 12;
/** These two caps bound the solver's memory. */
export const STORE_BYTES: usize = 24 << 20;
const WATCH_STORE_BYTES: usize = 32 << 20;

export let clausesBegin: usize = 0;
export let clausesEnd: usize = 0;
export let clauseCount = 0;
let watchLists: usize = 0;
let watchesBegin: usize = 0;
let watchesEnd: usize = 0;

export function initClauses(): void {
  clausesBegin = reserve(STORE_BYTES);
  watchLists = reserve(2 * slotCount * LIST_BYTES);
  watchesBegin = reserve(WATCH_STORE_BYTES);
}

/** Forgets all clauses. Their bytes stay as they are until others are added. */
export function clearClauses(): void {
  clausesEnd = clausesBegin;
  clauseCount = 0;
  memory.fill(watchLists, 0, 2 * slotCount * LIST_BYTES);
  watchesEnd = watchesBegin;
}

export function isStoreCrowded(): bool {
  return clausesEnd - clausesBegin > STORE_BYTES / 2 || watchesEnd - watchesBegin > WATCH_STORE_BYTES / 2;
}

export function clauseAt(address: usize): Clause {
  return changetype<Clause>(address);
}

export function literalsOf(address: usize): Literals {
  return changetype<Literals>(address + HEADER_BYTES);
}

export function nextClause(address: usize): usize {
  return address + HEADER_BYTES + 8 * clauseAt(address).size;
}

function listAt(slot: i32, view: i32): WatchList {
  return changetype<WatchList>(watchLists + (2 * slot + (view & 1)) * LIST_BYTES);
}

/** Moves a full list to a place of twice its size. Returns false if there is none. */
function enlarge(list: WatchList): bool {
  const bytes = list.end - list.begin;
  const room = max(bytes << 1, WATCH_BYTES << 2);
  if (watchesEnd + room > watchesBegin + WATCH_STORE_BYTES) return false;
  memory.copy(watchesEnd, list.begin, bytes);
  list.begin = watchesEnd;
  list.end = watchesEnd + bytes;
  watchesEnd += room;
  list.limit = watchesEnd;
  return true;
}

function watch(clause: usize, watched: Literal, blocker: Literal): void {
  const view = viewOf(watched);
  const list = listAt(slotOf(view >> 1, thresholdOf(view, boundOf(watched))), view);
  // A lost watch only deduces less.
  if (list.end === list.limit && !enlarge(list)) return;
  const added = changetype<Watch>(list.end);
  added.blocker = blocker;
  added.clause = clause;
  added.value = boundOf(watched);
  list.end += WATCH_BYTES;
}

/** Stores a nogood of at least two literals, and watches the first two. Returns its address. */
export function addClause(literals: Literals, size: i32, levels: i32, score: f32): usize {
  const address = clausesEnd;
  const stored = literalsOf(address);
  for (let place = 0; place < size; place++) stored[place] = literals[place];
  const clause = clauseAt(address);
  clause.size = size;
  clause.levels = levels;
  clause.score = score;
  clause.resume = 2;
  clausesEnd = nextClause(address);
  clauseCount++;
  watch(address, stored[0], stored[1]);
  watch(address, stored[1], stored[0]);
  return address;
}

/** Makes `literal` false, because the clause's other literals are true. Returns false on a failure. */
export function refute(literal: Literal, clause: usize): bool {
  return raise(viewOf(literal) ^ 1, 1 - boundOf(literal), Reason.Clause, i32(clause), 0, 0);
}

/** The place of an unwatched literal that is not true, or 0. */
function findOpen(address: usize): i32 {
  const clause = clauseAt(address);
  const literals = literalsOf(address);
  const resume = clause.resume;
  for (let place = resume, size = clause.size; place < size; place++) if (!isTrue(literals[place])) return place;
  for (let place = 2; place < resume; place++) if (!isTrue(literals[place])) return place;
  return 0;
}

function visit(list: WatchList, view: i32): bool {
  const bound = lower[view];
  let end = list.end;
  let holds = true;
  for (let at = list.begin; at < end; at += WATCH_BYTES) {
    const current = changetype<Watch>(at);
    if (isFalse(current.blocker) || current.value > bound) continue;
    const clause = current.clause;
    const literals = literalsOf(clause);
    const watched = select(literals[0], literals[1], viewOf(literals[0]) === view);
    const other = literals[0] ^ literals[1] ^ watched;
    current.blocker = other;
    if (isFalse(other)) continue;
    literals[0] = other;
    const place = findOpen(clause);
    if (place === 0) {
      literals[1] = watched;
      holds = refute(other, clause);
      if (!holds) break;
      continue;
    }
    literals[1] = literals[place];
    literals[place] = watched;
    clauseAt(clause).resume = place;
    watch(clause, literals[1], other);
    end -= WATCH_BYTES;
    v128.store(at, v128.load(end));
    at -= WATCH_BYTES;
  }
  list.end = end;
  return holds;
}

/** Visits the clauses that watch a literal which `entry` made true. Returns false on a failure. */
export function propagateClauses(entry: Entry): bool {
  const view = entry.view;
  const one = slotOf(view >> 1, thresholdOf(view, entry.oldValue + 1));
  const other = slotOf(view >> 1, thresholdOf(view, entry.value));
  for (let slot = min(one, other), last = max(one, other); slot <= last; slot++) {
    const list = listAt(slot, view);
    if (list.begin !== list.end && !visit(list, view)) return false;
  }
  return true;
}
