import { InputError } from '../input-error';
import type { Scheme } from '../sgs/stage';
import { quote } from '../text';
import { DYNAMIC_RULES } from './dynamic-rules';
import type { Rule } from './rule';
import { STATIC_RULES } from './static-rules';

/** The chapter's eight come first. */
export const RULES: readonly Rule[] = [...STATIC_RULES, ...DYNAMIC_RULES].sort(
  (a, b) => Number(b.inChapter) - Number(a.inChapter),
);

/** Letter case is free. */
export function findRule(name: string): Rule {
  const rule = RULES.find(({ id }) => id === name.trim().toUpperCase());
  if (rule) return rule;
  throw new InputError(`There is no rule ${quote(name)}. The rules are ${RULES.map(({ id }) => id).join(', ')}.`);
}

export function ruleFor(scheme: Scheme, name: string): Rule {
  const rule = findRule(name);
  if (rule.schemes.includes(scheme)) return rule;
  throw new InputError(`${rule.id} needs the clock of the parallel scheme, so it cannot run in the serial scheme.`);
}
