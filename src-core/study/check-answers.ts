import * as v from 'valibot';
import { InputError, messageOf } from '../input-error';
import type { Project } from '../project/model';
import { isFeasible } from '../schedule/feasibility';
import { lowerBounds } from '../schedule/lower-bounds';
import { makespanOf } from '../schedule/schedule';
import { shorten } from '../text';
import { budgetOf, type RunPlan } from './plan';
import { projectOf, trialOf } from './run-tasks';
import type { Trial } from './study';
import type { Task, TrialResult } from './tasks';

const MAX_MESSAGE_LENGTH = 600;
/** A run may pass its time budget by a tenth, or by this much, to finish a pass. */
const GRACE_SECONDS = 1;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const failureSchema = v.object({ failure: v.string() });

const runSchema = v.object({
  starts: v.array(count),
  schedules: count,
  seconds: v.pipe(v.number(), v.finite(), v.minValue(0)),
  improvements: v.array(v.object({ schedules: count, makespan: count })),
});

/** What the worker of a user's method says about one task, in ticks. */
export type Answer = v.InferOutput<typeof runSchema | typeof failureSchema>;

function checkedTrial(project: Project, plan: RunPlan, task: Task, answer: unknown): Trial {
  if (v.is(failureSchema, answer)) throw new InputError(shorten(answer.failure, MAX_MESSAGE_LENGTH));
  const refusal = (reason: string) => new InputError(`${task.method}: Its result was refused, because ${reason}.`);
  const { success, output: run } = v.safeParse(runSchema, answer);
  if (!success) throw refusal('it cannot be read');
  const { starts, schedules, improvements } = run;
  if (starts.length !== project.activities.length || !isFeasible(project, starts)) {
    throw refusal('the schedule is infeasible');
  }
  const { schedules: maxSchedules = Infinity, seconds = Infinity } = budgetOf(plan, task.budget);
  if (schedules > maxSchedules) throw refusal('it is over the budget');
  if (run.seconds > seconds + Math.max(GRACE_SECONDS, seconds / 10)) {
    throw refusal(`it took ${run.seconds.toFixed(1)} seconds of a budget of ${seconds}`);
  }
  const makespan = makespanOf(project, starts);
  const leadsToMakespan = improvements.every((step, place) => {
    const next = improvements[place + 1];
    if (!next) return step.makespan === makespan && step.schedules <= schedules;
    return step.makespan > next.makespan && step.schedules <= next.schedules;
  });
  if (improvements.length === 0 || !leadsToMakespan) throw refusal('its improvements do not lead to its makespan');
  return { ...trialOf(project, task, { ...run, makespan, lowerBound: lowerBounds(project).best }), starts };
}

/**
 * Makes trials of the answers of a user's method. Its code can change anything in its own worker, the checks included,
 * so the schedule is checked again here, and the makespan and the lower bound are worked out here.
 */
export function checkAnswers(
  source: string,
  tasks: readonly Task[],
  answers: readonly unknown[],
  plan: RunPlan,
): TrialResult[] {
  return tasks.map((task, place) => {
    try {
      return checkedTrial(projectOf(source), plan, task, answers[place]);
    } catch (error) {
      return { ...task, message: messageOf(error) };
    }
  });
}
