import type { Project } from '../../project/model';
import { emptySchedule, finishOf, holdersAt, readyTime } from '../../schedule/schedule';
import type { Stage } from '../../sgs/stage';
import { markChoice, markStart, obstacleTo, scheduledIn } from '../marking';
import type { Mistake } from '../mistake';
import type { Situation } from '../questions';
import { isOwnTie } from './answer';
import { advance, type Move, noProgress, type Progress, rightStart, stageAt } from './turn';

/** The scheduling of one activity, which is worth one mark. */
export interface MarkedStep {
  readonly activity: number;
  /** The student's start, counted from 0. For a list, the start that the scheme gives. */
  readonly start: number;
  /** The start that later steps build on. It is the right one if they show that `start` was a slip of the pen. */
  readonly carried: number;
  /** Only 'wrong' loses the mark. 'own-tie' has the best priority, but is not the one that the tie rule takes. */
  readonly verdict: 'right' | 'own-tie' | 'wrong';
  readonly mistake?: Mistake;
  /** What the scheme would do here, given the student's earlier steps. */
  readonly stage: Stage;
  readonly question: Situation['question'];
}

/** The state of the student's own work before step `row`. */
export function situationOf(project: Project, steps: readonly MarkedStep[], row: number): Situation {
  const starts = emptySchedule(project);
  for (const { activity, carried } of steps.slice(0, row)) starts[activity] = carried;
  return situationWith(project, starts, steps[row]);
}

function situationWith(project: Project, starts: Situation['starts'], step: Pick<MarkedStep, 'stage' | 'question'>) {
  const { stage, question } = step;
  const time = stage.scheme === 'parallel' ? stage.time : null;
  return { project, question, stage, starts, time, eligible: stage.eligible };
}

/** `given` is absent for an activity list. */
export function markSteps(project: Project, moves: readonly Move[], given?: Situation['starts']): MarkedStep[] {
  let progress = noProgress(project);
  return moves.map((move, row) => {
    const { turn, activity, fault } = move;
    const start = given?.[activity] ?? move.start;
    const stage = stageOf(project, progress, move);
    const question = { kind: fault ?? (isOwnTie(move) ? 'choice' : 'start'), row } as const;
    const situation = situationWith(project, progress.starts, { stage, question });
    const mistake = fault && diagnose(situation, move, given ? start : turn.time);
    progress = advance(progress, turn, activity, move.start, move.clock);
    const verdict = fault ? 'wrong' : isOwnTie(move) ? 'own-tie' : 'right';
    return { activity, start, carried: move.start, verdict, mistake, stage, question };
  });
}

function diagnose(situation: Situation, { activity, fault }: Move, start: number | null): Mistake | undefined {
  const { project, starts, time } = situation;
  if (fault === 'choice') return markChoice(situation, activity);
  if (start === null) return obstacleTo(project, starts, activity, null);
  if (time === null) return markStart(situation, start);
  const obstacle = start <= time ? obstacleTo(project, starts, activity, start) : undefined;
  return obstacle ?? { kind: 'not-at-clock', activity, start };
}

function stageOf(project: Project, progress: Progress, move: Move): Stage {
  const { starts, profile } = progress;
  const { turn, fault, clock } = move;
  const keepsChoice = fault === 'start' || (!fault && !isOwnTie(move));
  const activity = keepsChoice ? move.activity : turn.choice.activity;
  const start = rightStart(project, progress, turn, activity);
  const placement = {
    choice: { ...turn.choice, activity },
    start,
    finish: start + project.activities[activity].duration,
  };
  if (turn.time === null) {
    const ready = readyTime(project, starts, activity);
    const shortage = profile.shortage(activity, ready);
    const attempts = shortage
      ? [{ start: ready, ...shortage, holders: holdersAt(project, starts, shortage.resource, shortage.time) }]
      : [];
    const { stage, eligible } = turn;
    return { scheme: 'serial', stage, eligible, placement, ready, attempts, unrecordedAttempts: 0 };
  }
  // An activity that was started before the clock moved on belongs to the earlier stage, in which nothing was eligible.
  const isEarlier = fault === 'eligible' && clock < turn.time;
  const time = isEarlier ? clock : turn.time;
  const started = scheduledIn(starts).filter((j) => starts[j] <= time);
  return {
    scheme: 'parallel',
    stage: stageAt(turn, time),
    time,
    opensStage: time > progress.clock,
    closesStage: isEarlier,
    complete: started.filter((j) => finishOf(project, starts, j) <= time),
    active: started.filter((j) => finishOf(project, starts, j) > time),
    free: profile.free[profile.stepAt(time)],
    eligible: isEarlier ? [] : turn.eligible,
    blocked: [],
    placement: isEarlier ? null : placement,
    crowdedOut: [],
  };
}
