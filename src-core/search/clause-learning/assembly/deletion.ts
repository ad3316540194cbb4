// Forgets the clauses that have been of least use, which keeps propagation fast and memory bounded.
import {
  addClause,
  clauseAt,
  clauseCount,
  clausesBegin,
  clausesEnd,
  clearClauses,
  isStoreCrowded,
  literalsOf,
  nextClause,
} from './clauses';
import { Ints } from './memory';
import { isFalse, isTrue } from './trail';

const FIRST_ALLOWED = 4000;
const ALLOWED_GROWTH = 300;
const MAX_ALLOWED = 60000;
const SCORE_GROWTH: f32 = 1.001;
const RANKS = 2048;
const counts = changetype<Ints>(memory.data(4 * RANKS));

let increment: f32 = 1;
let allowed = 0;

export function resetDeletion(): void {
  increment = 1;
  allowed = min(FIRST_ALLOWED + clauseCount, MAX_ALLOWED);
}

export function newClauseScore(): f32 {
  increment *= SCORE_GROWTH;
  return increment;
}

export function rewardClause(address: usize): void {
  clauseAt(address).score += increment;
}

export function isDeletionDue(): bool {
  return clauseCount >= allowed || isStoreCrowded() || increment > 1e25;
}

/** The leading bits of a positive float order it, so counting them replaces a sort. */
function rankOf(address: usize): i32 {
  const clause = clauseAt(address);
  if (clause.size <= 2) return RANKS - 1;
  return reinterpret<i32>(clause.score / f32(clause.levels * clause.levels)) >> 20;
}

/** Keeps the better half, without what the root has settled. Call it at the root, with everything propagated. */
export function deleteClauses(): void {
  const end = clausesEnd;
  memory.fill(changetype<usize>(counts), 0, 4 * RANKS);
  for (let address = clausesBegin; address < end; address = nextClause(address)) counts[rankOf(address)]++;
  let room = clauseCount / 2;
  let lowest = RANKS - 1;
  while (lowest > 0 && room > counts[lowest]) room -= counts[lowest--];

  clearClauses();
  for (let address = clausesBegin, next = address; address < end; address = next) {
    next = nextClause(address);
    const rank = rankOf(address);
    if (rank < lowest || (rank === lowest && room-- <= 0)) continue;
    const clause = clauseAt(address);
    const literals = literalsOf(address);
    let size = 0;
    let satisfied = false;
    for (let place = 0; place < clause.size && !satisfied; place++) {
      satisfied = isFalse(literals[place]);
      if (!isTrue(literals[place])) literals[size++] = literals[place];
    }
    if (!satisfied && size >= 2) addClause(literals, size, clause.levels, clause.score / increment);
  }
  increment = 1;
  allowed = min(allowed + ALLOWED_GROWTH, MAX_ALLOWED);
}
