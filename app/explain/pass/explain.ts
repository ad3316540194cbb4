import { named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { criticalPath } from '@core/project/critical-path';
import { timeInUnits } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import { explainDirected, explainEnding, introduceDirection } from './direction/explain';
import { explainParallel } from './explain-parallel';
import { hasLagsOrReleases } from './explain-ready';
import { explainSerial, periods } from './explain-serial';
import type { Frame } from './frame';

const INTRODUCTIONS = {
  serial: 'The serial scheme places one activity per stage, as early as its predecessors and the resources allow.',
  parallel: 'The parallel scheme moves a clock from finish to finish and starts whatever fits.',
};

const INTRODUCTIONS_WITH_LAGS = {
  serial: 'The serial scheme places one activity per stage, as early as links, release times and resources allow.',
  parallel:
    'The parallel scheme stops a clock wherever an activity finishes or becomes ready, and starts whatever fits.',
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
        : `The critical path, which ignores the resources, is ${periods(run.project, length)} long.`;
    const ending = run.pass.direction ? explainEnding(frame) : 'Every activity is scheduled';
    return say`${ending}: ${strong(`makespan ${timeInUnits(run.project, makespan)}`)}. ${bound}`;
  }
  if (!stage || !decision) return say`Scheduling…`;
  if (row === 0) {
    const introductions = hasLagsOrReleases(run.project) ? INTRODUCTIONS_WITH_LAGS : INTRODUCTIONS;
    const question =
      stage.eligible.length > 1 && !stage.rival
        ? say`Which of ${named(stage.eligible, 4)} comes ${stage.fromEnd ? 'last' : 'first'}?`
        : [];
    return paragraph(
      say`${run.pass.direction ? introduceDirection(run.pass) : introductions[stage.scheme]}`,
      question,
      onPaper ? [] : say`Press ${strong('Next')} to begin.`,
    );
  }
  if (run.pass.direction) return explainDirected(frame, stage, decision);
  return stage.scheme === 'serial' ? explainSerial(frame, stage, decision) : explainParallel(frame, stage, decision);
}
