import { isInputError } from '@core/input-error';
import type { Project, Starts } from '@core/project/model';
import { type Pass, runPass, startsOf } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';

export interface RuleResult {
  readonly pass: Pass;
  readonly makespan: number;
  readonly starts: Starts;
}

/** Undefined for a user's rule that names something this project lacks. */
export function ruleResult(project: Project, pass: Pass): RuleResult | undefined {
  try {
    const starts = startsOf(project, runPass(project, pass));
    return { pass, makespan: makespanOf(project, starts), starts };
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
