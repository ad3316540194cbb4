import { type ThumbnailShape, thumbnailShapes } from '@app/charts/schedule/thumbnail-shapes';
import { isInputError } from '@core/input-error';
import type { Project } from '@core/project/model';
import { type Pass, runPass, startsOf } from '@core/rules/pass';
import { makespanOf } from '@core/schedule/schedule';

export interface RuleResult {
  readonly pass: Pass;
  readonly makespan: number;
  readonly shapes: readonly ThumbnailShape[];
}

/** Undefined for a user's rule that names something this project lacks. */
export function ruleResult(project: Project, pass: Pass): RuleResult | undefined {
  try {
    const starts = startsOf(project, runPass(project, pass));
    return { pass, makespan: makespanOf(project, starts), shapes: thumbnailShapes(project, starts) };
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}
