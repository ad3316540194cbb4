import type { ActivityState } from '@app/charts/activity-mark';
import { type Starts, UNSCHEDULED } from '@core/project/model';
import { reversed } from '@core/project/reversed';
import { choicesOf, startsOf } from '@core/rules/pass';
import { partsOf } from '@core/sgs/parts';
import type { Attempt, Choice, Decision, Stage } from '@core/sgs/stage';
import { type Cursor, type Granularity, type Line, linesOf, placeOf } from './cursor';
import type { Run } from './run';

/** Everything that is on screen at one step of a run. */
export interface Frame {
  readonly run: Run;
  /** From 1; 0 before the first stage. The result has the row after the last. */
  readonly row: number;
  /** The current stage; at row 0, the first one. Undefined until the worker has sent a stage, and in the result. */
  readonly stage?: Stage;
  /** The current line of the pseudocode. Undefined at row 0. */
  readonly line?: Line;
  readonly granularity: Granularity;
  /** Whether this is the result: the finished schedule, after the last stage. */
  readonly isLast: boolean;
  /** Whether the audience is asked to guess the choice. */
  readonly isQuestion?: boolean;
  /** The state that the stage's choice was made in. */
  readonly decision?: Decision;
  /** The stage's choice. Undefined before the pseudocode reaches it. */
  readonly choice?: Choice;
  /** The failed start times so far. */
  readonly attempts: readonly Attempt[];
  /** The start times of the activities scheduled so far. Like the stage's own, they may count back from the end. */
  readonly starts: Starts;
  /** In a bidirectional pass, `starts` holds the stage's own side, and this the other. */
  readonly otherSide?: Starts;
  readonly states: readonly ActivityState[];
  /** Whether the stage has got as far as `line`. */
  reached(line: Line): boolean;
}

const LINE_ORDER: readonly Line[] = ['clock', 'sets', 'eligible', 'choose', 'ready', 'attempt', 'fit', 'fix'];

function resultOf(run: Run, granularity: Granularity): Frame {
  const starts = startsOf(run.project, run.stages);
  const states = starts.map((): ActivityState => (run.pass.scheme === 'serial' ? 'scheduled' : 'complete'));
  const row = run.stages.length + 1;
  return { run, row, granularity, isLast: true, attempts: [], starts, states, reached: () => false };
}

/** A `question` shows the row's eligible set and hides its choice. */
export function frameAt(run: Run, cursor: Cursor, granularity: Granularity | 'question'): Frame {
  const { project, stages } = run;
  if (run.complete && cursor.row > stages.length)
    return resultOf(run, granularity === 'question' ? 'line' : granularity);
  const row = Math.min(cursor.row, stages.length);
  const stage: Stage | undefined = stages[Math.max(0, row - 1)];
  const asked = granularity === 'question';
  const lines: Line[] = row === 0 || !stage ? [] : asked ? ['eligible'] : linesOf(stage);
  const place =
    asked || lines.length === 0 ? 0 : placeOf(stage, cursor.row > row ? undefined : cursor.line, granularity);
  const line: Line | undefined = lines[place];
  // Row 0 already shows the first eligible set, so that a lecturer can ask which activity comes first.
  const reached = (wanted: Line) => LINE_ORDER.indexOf(line ?? 'eligible') >= LINE_ORDER.indexOf(wanted);

  const earlier = stages.slice(0, Math.max(0, row - 1));
  const { front, rear } = partsOf(project, earlier);
  const [startsBefore, otherSide] = stage?.fromEnd ? [rear, front] : [front, rear];
  const placement = reached('choose') ? stage?.placement : undefined;
  const starts =
    placement && reached('fit') ? startsBefore.with(placement.choice.activity, placement.start) : startsBefore;
  const tried = lines.slice(0, place + 1).filter((each) => each === 'attempt').length;

  const states = starts.map((start): ActivityState => (start === UNSCHEDULED ? 'waiting' : 'scheduled'));
  const mark = (activities: readonly number[], state: ActivityState) => {
    for (const activity of activities) states[activity] = state;
  };
  if (stage?.scheme === 'parallel') {
    const complete = reached('sets') ? stage : earlier.findLast(({ fromEnd }) => fromEnd === stage.fromEnd);
    mark(choicesOf(earlier), 'active');
    if (complete?.scheme === 'parallel') mark(complete.complete, 'complete');
    if (reached('eligible')) mark(stage.blocked, 'blocked');
  }
  if (stage?.rival) {
    const placedThere = [...otherSide.keys()].filter((j) => otherSide[j] !== UNSCHEDULED);
    mark(placedThere, stage.scheme === 'serial' ? 'scheduled' : 'complete');
  }
  if (stage && reached('eligible')) mark(stage.eligible, 'eligible');
  if (stage?.scheme === 'parallel' && granularity !== 'stage' && line === 'fix') mark(stage.crowdedOut, 'blocked');
  if (placement) mark([placement.choice.activity], 'chosen');
  // The start and end dummies follow the activities. A pass from the end begins with the end dummy.
  if (run.pass.direction) states.push(run.pass.direction === 'backward' ? 'waiting' : 'scheduled', 'scheduled');

  return {
    run,
    row,
    stage,
    line,
    granularity: asked ? 'line' : granularity,
    starts,
    otherSide: stage?.rival && otherSide,
    states,
    reached,
    isLast: false,
    isQuestion: asked,
    choice: placement?.choice,
    attempts: stage?.scheme === 'serial' ? stage.attempts.slice(0, tried) : [],
    decision: stage && {
      project: stage.fromEnd ? reversed(project) : project,
      index: choicesOf(earlier).length,
      eligible: stage.eligible,
      starts: startsBefore,
      time: stage.scheme === 'parallel' ? stage.time : null,
      active: stage.scheme === 'parallel' ? stage.active : [],
    },
  };
}
