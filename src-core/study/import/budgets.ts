import { formatExact } from '../../text';
import { budgetText } from '../plan';
import type { ImportedMethod, ImportedRun, StudyPlan } from '../study';

/**
 * A method that has runs at each of the study's budgets is compared budget by budget. Otherwise each of its own
 * budgets makes a method, which is named after it and stands beside ours at every budget.
 */
export function splitByBudget(method: ImportedMethod, plan: StudyPlan): ImportedMethod[] {
  const { unit: ownUnit = 'schedules' } = plan;
  const isAt = ({ budget, unit = ownUnit }: ImportedRun, wanted: number) => budget === wanted && unit === ownUnit;
  if (plan.budgets.every((budget) => method.runs.some((run) => isAt(run, budget)))) {
    const runs = method.runs.filter((run) => plan.budgets.some((budget) => isAt(run, budget)));
    return [{ ...method, runs, hasOurBudgets: true }];
  }
  const groups = new Map<string, ImportedRun[]>();
  for (const run of method.runs) {
    const { budget, unit } = run;
    const text = budget === undefined ? '' : unit ? budgetText({ unit }, budget) : `budget ${formatExact(budget)}`;
    if (!groups.has(text)) groups.set(text, []);
    groups.get(text)?.push(run);
  }
  return [...groups].map(([text, runs]) => ({ ...method, runs, label: method.label + (text && ` (${text})`) }));
}
