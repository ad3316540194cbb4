import { isInputError } from '../input-error';
import { findMethod } from '../search/registry';
import type { Budget } from '../search/search';
import type { SolveOptions } from '../search/solve';
import { plural } from '../text';
import type { MethodDefinition, MethodSettings, StudyPlan } from './study';
import type { Task } from './tasks';

/** The part of a plan that says how a task is run. */
export type RunPlan = Pick<StudyPlan, 'definitions' | 'unit'>;

export const definitionOf = ({ definitions }: Pick<StudyPlan, 'definitions'>, label: string): MethodDefinition =>
  definitions?.find((definition) => definition.label === label) ?? { label, method: label };

export const budgetOf = ({ unit }: Pick<StudyPlan, 'unit'>, budget: number): Budget =>
  unit === 'seconds' ? { seconds: budget } : { schedules: budget };

export function optionsOf(plan: RunPlan, { method, budget, seed }: Task): SolveOptions {
  const { parameters, justify } = definitionOf(plan, method);
  return { ...budgetOf(plan, budget), seed, parameters, justify };
}

/** "1,000 schedules" or "0.5 seconds". */
export const budgetText = ({ unit }: Pick<StudyPlan, 'unit'>, budget: number) =>
  unit === 'seconds' ? `${budget} second${budget === 1 ? '' : 's'}` : plural(budget, 'schedule');

/** Such as "ga:activity-list (population=20, justified)". Equal settings get equal labels. */
export function labelOf({ method, parameters = {}, justify }: MethodSettings): string {
  const settings = Object.keys(parameters)
    .filter((key) => parameters[key] !== undefined)
    .sort()
    .map((key) => `${key}=${parameters[key]}`);
  if (justify) settings.push('justified');
  return settings.length > 0 ? `${method} (${settings.join(', ')})` : method;
}

function fullTitle(plan: StudyPlan, label: string): string {
  const definition = definitionOf(plan, label);
  // After a full title, a table would cut off the settings that tell two methods apart.
  if (definition.imported || definition.code !== undefined || labelOf(definition) !== definition.method) return label;
  try {
    return findMethod(definition.method).title;
  } catch (error) {
    if (isInputError(error)) return label;
    throw error;
  }
}

/** The methods' names for readers, in the plan's order. Methods whose titles would be equal keep their labels. */
export function methodTitles(plan: StudyPlan): string[] {
  const titles = plan.methods.map((label) => fullTitle(plan, label));
  return titles.map((title, place) =>
    titles.indexOf(title) === titles.lastIndexOf(title) ? title : plan.methods[place],
  );
}
