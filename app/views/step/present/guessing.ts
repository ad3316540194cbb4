import { chips, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Cursor, Timeline } from '@app/explain/pass/cursor';
import { stageTime, wordsOf } from '@app/explain/pass/direction/words';
import { atTime } from '@app/explain/pass/explain-serial';
import type { Frame } from '@app/explain/pass/frame';
import { timeInUnits } from '@core/project/ticks';
import type { Stage } from '@core/sgs/stage';

/**
 * Whether a stage has something to guess: in the serial scheme always the start time, in the parallel scheme only a
 * choice among several activities.
 */
const worthAsking = (stage: Stage | undefined) =>
  stage !== undefined && (stage.scheme === 'serial' || stage.eligible.length > 1);

/** In guessing mode, line 0 of a row is the step that asks the question. */
export const isQuestion = (stages: readonly Stage[], { row, line }: Cursor) =>
  line === 0 && worthAsking(stages[row - 1]);

/** Stage by stage, with a step for the question before each answer. */
export function guessingTimeline(stages: readonly Stage[]): Timeline {
  const cursors: Cursor[] = [
    { row: 0 },
    ...stages.flatMap((stage, index) => [
      ...(worthAsking(stage) ? [{ row: index + 1, line: 0 }] : []),
      { row: index + 1 },
    ]),
    { row: stages.length + 1 },
  ];
  return {
    last: cursors.length - 1,
    cursorAt: (step) => cursors[step],
    stepOf: (cursor) => cursors.findLastIndex(({ row }) => row <= cursor.row) - Number(isQuestion(stages, cursor)),
  };
}

export function questionForAudience({ run, stage }: Frame): Sentence {
  if (!stage) return [];
  const candidates = chips(stage.eligible, 8);
  if (run.pass.direction) {
    const { side, near, nears } = wordsOf(stage.fromEnd);
    const clock = stage.scheme === 'parallel' ? `at ${stageTime(run.project, stage.time, stage.fromEnd)}` : '';
    const several = stage.eligible.length > 1;
    const question = clock
      ? `Which one ${nears} ${clock}?`
      : several
        ? `Which one is next, and when does it ${near}?`
        : `When does it ${near}?`;
    return say`${candidates} ${several ? 'are' : 'is'} eligible at the ${stage.rival ? side : 'end'}. ${strong(question)}`;
  }
  if (stage.scheme === 'parallel')
    return say`At ${atTime(timeInUnits(run.project, stage.time))}, ${candidates} are eligible. ${strong('Which one starts?')}`;
  if (stage.eligible.length === 1) return say`Only ${candidates} is eligible. ${strong('When does it start?')}`;
  return say`${candidates} are eligible. ${strong('Which one is next,')} ${strong('and when does it start?')}`;
}
