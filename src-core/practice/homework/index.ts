import { InputError } from '../../input-error';
import type { Project, Starts } from '../../project/model';
import { formatTime } from '../../project/ticks';
import { type Pass, runPass, startsOf } from '../../rules/pass';
import { findViolations, type Violation } from '../../schedule/feasibility';
import { emptySchedule } from '../../schedule/schedule';
import { quote } from '../../text';
import type { Mistake } from '../mistake';
import type { Situation } from '../questions';
import { followHomework, type Homework, startsMeant } from './answer';
import { findReading, type Reading } from './conventions';
import { type MarkedStep, markSteps, situationOf } from './steps';

export type { Counting, Homework } from './answer';
export type { Convention, Reading } from './conventions';
export { readHomeworkList, splitHomeworkTimes } from './read';
export { type MarkedStep, situationOf } from './steps';

export interface FirstMistake {
  readonly situation: Situation;
  readonly mistake: Mistake;
}

export interface Verdict {
  /** The student's schedule, counted from 0. */
  readonly starts: Starts;
  /** The constraints that it breaks. If there is any, the score is not full. */
  readonly violations: readonly Violation[];
  /** One per activity, in the order in which the student appears to have scheduled them. */
  readonly steps: readonly MarkedStep[];
  readonly score: number;
  readonly outOf: number;
  /** Undefined if the score is full. */
  readonly firstMistake?: FirstMistake;
  /** Whether `starts` is the schedule of the pass itself, with ties broken by its tie rule. */
  readonly sameSchedule: boolean;
  readonly reading?: Reading;
}

/**
 * Marks the answer to a forward pass under a rule. It follows the student's own tie-breaks, and judges each step on
 * the student's earlier steps, so that one slip costs one mark.
 */
export function checkHomework(project: Project, pass: Pass, homework: Homework): Verdict {
  const given = 'list' in homework ? undefined : startsMeant(project, homework);
  given?.forEach((start, j) => {
    if (start >= 0) return;
    const id = quote(project.activities[j].id);
    throw new InputError(`Read this way, ${id} would start ${formatTime(project, -start)} before the project does.`);
  });
  const moves = followHomework(project, pass, homework);
  const steps = markSteps(project, moves, given);
  const starts = emptySchedule(project);
  for (const { activity, start } of steps) starts[activity] = start;
  const row = steps.findIndex(({ mistake }) => mistake);
  const mistake = steps[row]?.mistake;
  return {
    starts,
    violations: findViolations(project, starts),
    steps,
    score: steps.filter(({ verdict }) => verdict !== 'wrong').length,
    outOf: steps.length,
    firstMistake: mistake && { situation: situationOf(project, steps, row), mistake },
    sameSchedule: startsOf(project, runPass(project, pass)).every((start, j) => start === starts[j]),
    reading: findReading(project, pass, homework, moves),
  };
}
