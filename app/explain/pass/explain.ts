import { named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { criticalPath } from '@core/project/critical-path';
import { makespanOf } from '@core/schedule/schedule';
import { plural } from '@core/text';
import { explainParallel } from './explain-parallel';
import { explainSerial } from './explain-serial';
import type { Frame } from './frame';

const INTRODUCTIONS = {
  serial: 'The serial scheme places one activity per stage, as early as its predecessors and the resources allow.',
  parallel: 'The parallel scheme moves a clock from finish to finish and starts whatever fits.',
};

/** What happens at this step, and why. */
export function explain(frame: Frame, { onPaper = false } = {}): Sentence {
  const { stage, decision, row, run } = frame;
  if (frame.isLast) {
    const makespan = makespanOf(run.project, frame.starts);
    const { length } = criticalPath(run.project);
    const bound =
      makespan === length
        ? 'That is the length of the critical path, so no schedule is shorter.'
        : `The critical path, which ignores the resources, is ${plural(length, 'period')} long.`;
    return say`Every activity is scheduled: ${strong(`makespan ${makespan}`)}. ${bound}`;
  }
  if (!stage || !decision) return say`Scheduling…`;
  if (row === 0) {
    const question = stage.eligible.length > 1 ? say`Which of ${named(stage.eligible, 4)} comes first?` : [];
    return paragraph(
      say`${INTRODUCTIONS[stage.scheme]}`,
      question,
      onPaper ? [] : say`Press ${strong('Next')} to begin.`,
    );
  }
  return stage.scheme === 'serial' ? explainSerial(frame, stage, decision) : explainParallel(frame, stage, decision);
}
