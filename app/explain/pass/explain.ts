import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { makespanOf } from '@core/schedule/schedule';
import { explainParallel } from './explain-parallel';
import { explainSerial } from './explain-serial';
import type { Frame } from './frame';

const INTRODUCTIONS = {
  serial: 'The serial scheme takes one activity per stage and starts it as early as it fits.',
  parallel: 'The parallel scheme moves a clock from finish to finish and starts whatever fits.',
};

/** What happens at this step, and why. */
export function explain(frame: Frame): Sentence {
  const { stage, row, run } = frame;
  if (!stage) return say`Scheduling…`;
  if (row === 0) {
    const question = stage.eligible.length > 1 ? say`Which of ${chips(stage.eligible, 4)} comes first?` : [];
    return paragraph(say`${INTRODUCTIONS[stage.scheme]}`, question, say`Press ${strong('Next')} to begin.`);
  }
  const step = stage.scheme === 'serial' ? explainSerial(frame, stage) : explainParallel(frame, stage);
  return frame.isLast
    ? paragraph(step, say`Done: ${strong(`makespan ${makespanOf(run.project, frame.starts)}`)}.`)
    : step;
}
