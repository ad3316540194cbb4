import type { Project } from '../../project/model';
import type { Pass } from '../../rules/pass';
import { findRule, oppositeRule } from '../../rules/registry';
import { TIE_RULES } from '../../rules/ties';
import { type Counting, followHomework, type Homework, isOwnTie, startsMeant } from './answer';
import type { Move } from './turn';

export type Convention = 'from-one' | 'finish-times' | 'other-scheme' | 'opposite-rule' | 'tie-rule';

/** Another way to read the whole answer, under which it is right or much nearer to right. */
export interface Reading {
  /** What differs from the way it was marked. */
  readonly conventions: readonly Convention[];
  readonly pass: Pass;
  readonly counting: Counting;
  readonly score: number;
}

/**
 * How many marks a convention must win back if the answer still has mistakes under it. Another scheme or rule can fit
 * one step by chance, so it needs more evidence.
 */
const EVIDENCE = { 'from-one': 1, 'finish-times': 1, 'other-scheme': 2, 'opposite-rule': 2 } as const;
type Change = keyof typeof EVIDENCE;
const CHANGES = Object.keys(EVIDENCE) as Change[];
const SINGLES_AND_PAIRS = [
  ...CHANGES.map((change) => [change]),
  ...CHANGES.flatMap((first, place) => CHANGES.slice(place + 1).map((second) => [first, second])),
];

const mistakesIn = (moves: readonly Move[]) => moves.filter(({ fault }) => fault).length;

/** `moves` are those of the homework under `pass`. */
export function findReading(project: Project, pass: Pass, homework: Homework, moves: Move[]): Reading | undefined {
  const lost = mistakesIn(moves);
  const outOf = moves.length;
  const within = (maxMistakes: number, pass: Pass, homework: Homework) => {
    const moves = followHomework(project, pass, homework, maxMistakes);
    return moves.length === outOf && mistakesIn(moves) <= maxMistakes ? moves : undefined;
  };
  let best = { conventions: [] as Convention[], pass, homework, moves };
  for (const conventions of SINGLES_AND_PAIRS) {
    if (mistakesIn(best.moves) === 0) break;
    const other = changed(project, pass, homework, conventions);
    if (!other) continue;
    const needed = conventions.reduce((sum, change) => sum + EVIDENCE[change], 0);
    const allowed = Math.max(0, Math.min(lost - needed, Math.floor(outOf / 3), mistakesIn(best.moves) - 1));
    const moves = within(allowed, other.pass, other.homework);
    if (moves) best = { conventions, ...other, moves };
  }

  for (const { id: tieRule } of best.moves.some(isOwnTie) ? TIE_RULES : []) {
    const tied = { ...best.pass, tieRule };
    const moves = within(mistakesIn(best.moves), tied, best.homework);
    if (!moves || moves.some(isOwnTie)) continue;
    best = { ...best, conventions: [...best.conventions, 'tie-rule'], pass: tied, moves };
    break;
  }
  if (best.conventions.length === 0) return undefined;
  const { fromOne, finishTimes }: Counting = 'list' in best.homework ? {} : best.homework;
  const score = outOf - mistakesIn(best.moves);
  return { conventions: best.conventions, pass: best.pass, counting: { fromOne, finishTimes }, score };
}

/** Undefined if the changes cannot apply, as when a start would fall before 0. */
function changed(project: Project, pass: Pass, homework: Homework, changes: readonly Change[]) {
  const has = (change: Change) => changes.includes(change);
  const scheme = has('other-scheme') ? (pass.scheme === 'serial' ? 'parallel' : 'serial') : pass.scheme;
  const rule = has('opposite-rule') ? oppositeRule(pass.rule) : pass.rule;
  if (!rule || ![rule, pass.tieRule ?? rule].every((id) => findRule(id).schemes.includes(scheme))) return undefined;
  const other: Pass = { ...pass, scheme, rule };
  if ('list' in homework) return has('from-one') || has('finish-times') ? undefined : { pass: other, homework };
  const recounted = {
    starts: homework.starts,
    fromOne: has('from-one') !== Boolean(homework.fromOne),
    finishTimes: has('finish-times') !== Boolean(homework.finishTimes),
  };
  return startsMeant(project, recounted).some((start) => start < 0) ? undefined : { pass: other, homework: recounted };
}
