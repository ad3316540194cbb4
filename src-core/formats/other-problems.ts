import { InputError } from '../input-error';
import type { Source } from './format';
import { faultAt, lineAt } from './lines';

/** The error for a file of a related problem. Reading it as a plain RCPSP would silently give a wrong answer. */
export function otherProblem(line: number, features: string): InputError {
  return faultAt(
    line,
    `This is a project with ${features}. Makespan Lab schedules the plain RCPSP, whose resources are renewable ` +
      'and whose activities all run, each in one way, after their predecessors finish.',
  );
}

/** Refuses lists of bounds and RCPSP/max files, which come with the benchmark sets and resemble projects. */
export function refuseLookalikes({ text, opening }: Source): void {
  if (/^[ \t]*Par\w*\s+Inst\w*\s+(Makespan|UB|LB)\b/im.test(opening)) {
    throw new InputError('This is a list of best makespans (bounds) for a benchmark set, not a project.');
  }
  const lag = /^\d+\s+\d+\s/.test(opening) ? text.search(/\[ *-?\d+( +-?\d+)* *\]/) : -1;
  if (lag >= 0) throw otherProblem(lineAt(text, lag), 'maximum time lags (RCPSP/max)');
}
