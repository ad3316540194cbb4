import type { Project } from '@core/project/model';
import { ruleChooser } from '@core/rules/choose';
import { FormulaError } from '@core/rules/formula/formula-error';
import { checkScheme, formulaRule } from '@core/rules/formula/formula-rule';
import { parseFormula } from '@core/rules/formula/parse';
import { DEFAULT_SEED } from '@core/rules/pass';
import type { Rule } from '@core/rules/rule';
import { parallelScheme } from '@core/sgs/parallel';
import { serialScheme } from '@core/sgs/serial';
import type { Chooser, Scheme } from '@core/sgs/stage';

const MAX_ROWS = 5;

export interface PreviewRow {
  readonly activity: number;
  readonly calculation: string;
  readonly value: number;
}

export type FormulaCheck =
  | { readonly rule: Rule; readonly rows: readonly PreviewRow[]; readonly mistake?: undefined }
  | { readonly rule?: undefined; readonly rows?: undefined; readonly mistake: FormulaError };

/** Parses a formula. Returns the rule with its first choices on `project`, or the error with its position in `text`. */
export function checkFormula(takes: Rule['takes'], text: string, scheme: Scheme, project?: Project): FormulaCheck {
  const head = `${takes}:`;
  try {
    const formula = parseFormula(head + text);
    checkScheme(formula, scheme);
    const rule = formulaRule(formula);
    return { rule, rows: project ? firstChoices(rule, scheme, project) : [] };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const span = { start: error.span.start - head.length, end: error.span.end - head.length };
    return { mistake: new FormulaError(error.reason, text, span, error.suggestion) };
  }
}

function firstChoices(rule: Rule, scheme: Scheme, project: Project): PreviewRow[] {
  const rows: PreviewRow[] = [];
  const choose = ruleChooser(rule, undefined, DEFAULT_SEED);
  const record: Chooser = (decision) => {
    const choice = choose(decision);
    const { activity } = choice;
    const value = choice.values[decision.eligible.indexOf(activity)];
    rows.push({ activity, value, calculation: rule.calculation(activity, decision, DEFAULT_SEED) });
    return choice;
  };
  const stages = (scheme === 'serial' ? serialScheme : parallelScheme)(project, record);
  while (rows.length < MAX_ROWS) if (stages.next().done) break;
  return rows;
}
