// Start times do not say in which order they were found. A beam search finds the order that needs the fewest mistakes.
import type { Project, Starts } from '../../project/model';
import type { Pass } from '../../rules/pass';
import { findViolations } from '../../schedule/feasibility';
import { readyTime } from '../../schedule/schedule';
import { unscheduledIn } from '../marking';
import { advance, type Move, nextTurn, noProgress, type Progress, rightStart, type Turn } from './turn';

/** A mistake outweighs all else. The small costs choose the likelier of two accounts with equally many mistakes. */
const COST = { mistake: 100_000, ownTie: 2, wrongStart: 3, notEligible: 4, notCarried: 1, clockMoved: 2 };

/** The beam holds this many partial schedules, divided by the number of activities. */
const BEAM_BUDGET = 3000;

interface Path {
  readonly progress: Progress;
  readonly cost: number;
  readonly last?: { readonly move: Move; readonly before: Path };
}

/** Gives up, with no moves, once it is clear that there are more than `maxMistakes`. */
export function followStarts(project: Project, pass: Pass, given: Starts, maxMistakes = Infinity): Move[] {
  const width = Math.ceil(BEAM_BUDGET / given.length);
  const offenders = offendersIn(project, given);
  let beam: Path[] = [{ progress: noProgress(project), cost: 0 }];
  for (const _ of given) {
    const options = beam.flatMap((before) =>
      movesFrom(project, pass, before.progress, given, offenders).map(([move, cost]) => ({
        move,
        before,
        cost: before.cost + cost,
      })),
    );
    const kept = new Map<string, Path>();
    for (const { move, before, cost } of options.sort((a, b) => a.cost - b.cost)) {
      if (cost >= (maxMistakes + 1) * COST.mistake) break;
      const key = `${move.clock} ${before.progress.starts.with(move.activity, move.start)}`;
      if (kept.has(key)) continue;
      const progress = advance(before.progress, move.turn, move.activity, move.start, move.clock);
      kept.set(key, { progress, cost, last: { move, before } });
      if (kept.size === width) break;
    }
    if (kept.size === 0) return [];
    beam = [...kept.values()];
  }
  const moves: Move[] = [];
  for (let { last } = beam[0]; last; last = last.before.last) moves.push(last.move);
  return moves.reverse();
}

/** The activities that take part in a broken constraint. */
function offendersIn(project: Project, given: Starts): Set<number> {
  return new Set(
    findViolations(project, given).flatMap((violation) =>
      violation.kind === 'overload'
        ? given.flatMap((_, j) => (holdsDuring(j, violation) ? [j] : []))
        : [violation.activity],
    ),
  );

  function holdsDuring(j: number, { resource, from, to }: { resource: number; from: number; to: number }) {
    const { duration, holds } = project.activities[j];
    return holds[resource] > 0 && given[j] < to && from < given[j] + duration;
  }
}

/** Each thing that the student may have done next, with its cost. */
function movesFrom(project: Project, pass: Pass, progress: Progress, given: Starts, offenders: ReadonlySet<number>) {
  const turn = nextTurn(project, pass, progress) as Turn;
  const { time, eligible, best } = turn;
  const moves: [Move, number][] = [];
  const clockAfter = (start: number) => (time === null ? 0 : Math.max(progress.clock, Math.min(start, time)));
  const add = (
    activity: number,
    cost: number,
    fault?: Move['fault'],
    start = given[activity],
    clock = clockAfter(start),
  ) => moves.push([{ turn, activity, start, clock, fault }, cost + (fault ? COST.mistake : 0)]);
  // An account should not blame an activity for a conflict that the student's schedule does not have.
  const falseBlame = (j: number) => (offenders.has(j) ? 0 : COST.mistake);

  let allRight = true;
  for (const j of best) {
    const tie = j === best[0] ? 0 : COST.ownTie;
    const right = rightStart(project, progress, turn, j);
    if (given[j] === right) {
      add(j, tie);
      continue;
    }
    allRight = false;
    const conflicts = given[j] < readyTime(project, progress.starts, j) || progress.profile.shortage(j, given[j]);
    const cost = tie + COST.wrongStart + (conflicts ? falseBlame(j) : 0);
    add(j, cost, 'start');
    // A slip of the pen: the later steps build on the right start.
    add(j, cost + COST.notCarried, 'start', right);
    if (time !== null && given[j] > time) add(j, cost + COST.clockMoved, 'start', given[j], given[j]);
  }
  // A choice out of turn shows only where it keeps one of the best from its start.
  for (const j of allRight ? [] : eligible) {
    if (!best.includes(j) && given[j] === rightStart(project, progress, turn, j)) add(j, 0, 'choice');
  }
  if (time === null) return moves;
  for (const j of unscheduledIn(progress.starts)) {
    const early = given[j] < time || (given[j] === time && !eligible.includes(j));
    if (early && !best.includes(j)) add(j, COST.notEligible + falseBlame(j), 'eligible');
  }
  return moves;
}
