import { InputError } from '../input-error';
import type { Source } from './format';
import { faultAt } from './lines';

/** For a file of a related problem. Reading it as a plain project would give a wrong answer without a word. */
export function otherProblem(line: number, features: string): InputError {
  return faultAt(
    line,
    `This is a project with ${features}. Makespan Lab schedules the plain RCPSP, whose resources are renewable ` +
      'and whose activities all run, each in one way, after their predecessors finish.',
  );
}

/** Refuses, by name, the files that travel with the benchmark sets and look like them. */
export function refuseLookalikes({ text, opening }: Source): void {
  if (/^[ \t]*Par\w*\s+Inst\w*\s+(Makespan|UB|LB)\b/im.test(opening)) {
    throw new InputError('This is a list of best makespans (bounds) for a benchmark set, not a project.');
  }
  const lag = /^\d+\s+\d+\s/.test(opening) ? text.search(/\[ *-?\d+( +-?\d+)* *\]/) : -1;
  if (lag >= 0) throw otherProblem(text.slice(0, lag).split('\n').length, 'time lags (RCPSP/max)');
}
