import type { Choice, Chooser, Decision, Stage } from './stage';

/**
 * A scheme that pauses at each decision until it is given the choice, so that two can take turns. Given none, it finds
 * the eligible set again.
 */
export type Steps<Row extends Stage> = Generator<Decision | Row, void, Choice | undefined>;

export const isDecision = (step: Decision | Stage): step is Decision => 'index' in step;

/** Runs a scheme to its end, with `choose` making every choice. */
export function* runSteps<Row extends Stage>(steps: Steps<Row>, choose: Chooser): Generator<Row> {
  for (let step = steps.next(); !step.done; ) {
    if (isDecision(step.value)) step = steps.next(choose(step.value));
    else {
      yield step.value;
      step = steps.next();
    }
  }
}
