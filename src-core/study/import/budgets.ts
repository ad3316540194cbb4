import { asDecimal, isNone, parseNumber } from '../../formats/table/cells';
import { InputError } from '../../input-error';
import { formatExact, quote } from '../../text';
import { budgetText } from '../plan';
import type { ImportedMethod, ImportedRun, StudyPlan } from '../study';
import { inSeconds } from './columns';

/** The budget of a row. Its unit is in the column's heading, or in a column of its own. */
export function budgetIn(
  title: string | undefined,
  cell: string,
  unitCell: string,
): Pick<ImportedRun, 'budget' | 'unit'> {
  if (title === undefined || isNone(cell)) return {};
  const unit = /time|sec/i.test(`${title} ${unitCell}`)
    ? 'seconds'
    : /schedule/i.test(`${title} ${unitCell}`)
      ? 'schedules'
      : undefined;
  const budget = parseNumber(unit === 'seconds' ? asDecimal(cell) : cell.replace(/(?<=^[1-9]\d{0,2})[.,](?=000$)/, ''));
  if (budget === undefined) throw new InputError(`The budget is ${quote(cell)}, but must be a number.`);
  return { budget: unit === 'seconds' ? inSeconds(budget, title) : budget, ...(unit && { unit }) };
}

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
