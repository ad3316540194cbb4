// A copy of what has been learned about one deadline, so that the solver can try an earlier one and then come back.
import { addClause, clauseAt, clausesBegin, clausesEnd, literalsOf, nextClause, STORE_BYTES } from './clauses';
import { newClauseScore } from './deletion';
import { Ints, ints, reserve, unset } from './memory';
import { variableCount } from './model';
import { rootLower } from './trail';

export let savedBounds = unset<Ints>();
let begin: usize = 0;
let end: usize = 0;
let scoreUnit: f32 = 1;

export function initCheckpoint(): void {
  savedBounds = ints(2 * variableCount);
  begin = reserve(STORE_BYTES);
}

export function saveCheckpoint(): void {
  for (let view = 0; view < 2 * variableCount; view++) savedBounds[view] = rootLower[view];
  memory.copy(begin, clausesBegin, clausesEnd - clausesBegin);
  end = begin + (clausesEnd - clausesBegin);
  scoreUnit = newClauseScore();
}

/** Call it before any bound is raised, so that no watched literal is true yet. */
export function restoreClauses(): void {
  for (let address = begin; address < end; address = nextClause(address)) {
    const clause = clauseAt(address);
    addClause(literalsOf(address), clause.size, clause.levels, clause.score / scoreUnit);
  }
}
