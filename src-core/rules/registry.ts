import { InputError, isInputError } from '../input-error';
import type { Scheme } from '../sgs/stage';
import { quote } from '../text';
import { DYNAMIC_RULES } from './dynamic-rules';
import { checkScheme, formulaRule } from './formula/formula-rule';
import { isFormula, parseFormula } from './formula/parse';
import { ID_RULES } from './id-rules';
import type { Rule } from './rule';
import { STATIC_RULES } from './static-rules';

/** The chapter's eight come first. */
export const RULES: readonly Rule[] = [...STATIC_RULES, ...DYNAMIC_RULES].sort(
  (a, b) => Number(b.inChapter) - Number(a.inChapter),
);

const OPPOSITE = 'OPPOSITE-';

/** Rules that have a name but stand in no list: the id rules, and each built-in rule with its other extreme. */
export const UNLISTED_RULES: readonly Rule[] = [
  ...ID_RULES,
  ...RULES.map(
    (rule): Rule => ({
      ...rule,
      id: OPPOSITE + rule.id,
      title: `${rule.takes === 'min' ? 'largest' : 'smallest'} ${rule.quantity}`,
      takes: rule.takes === 'min' ? 'max' : 'min',
      inChapter: false,
    }),
  ),
];

/** The rule that takes the largest value where `id` takes the smallest, or the reverse. */
export function oppositeRule(id: string): string | undefined {
  if (id.startsWith(OPPOSITE)) return id.slice(OPPOSITE.length);
  if (id === 'SPT' || id === 'LPT') return id === 'SPT' ? 'LPT' : 'SPT';
  if (isFormula(id)) return id.replace(/^(min|max)/, (takes) => (takes === 'min' ? 'max' : 'min'));
  return UNLISTED_RULES.find((rule) => rule.id === OPPOSITE + id)?.id;
}

const MAX_CACHED_FORMULAS = 64;
const formulaRules = new Map<string, Rule>();

/** A built-in rule by its id, or a formula such as `min(LF + 0.5 * duration)`. Ignores letter case. */
export function findRule(name: string): Rule {
  const wanted = name.trim().toUpperCase();
  const isNamed = ({ id }: Rule) => id === wanted;
  const rule = RULES.find(isNamed) ?? formulaRules.get(name) ?? UNLISTED_RULES.find(isNamed);
  if (rule) return rule;
  if (isFormula(name) || /[+*/^(]| - /.test(name)) {
    const made = formulaRule(parseFormula(name));
    if (formulaRules.size >= MAX_CACHED_FORMULAS) formulaRules.clear();
    formulaRules.set(name, made);
    return made;
  }
  const ids = RULES.map(({ id }) => id).join(', ');
  throw new InputError(
    `There is no rule ${quote(name)}. The rules are ${ids}, or a formula such as min(LF + duration).`,
  );
}

export function ruleFor(scheme: Scheme, name: string): Rule {
  const rule = findRule(name);
  if (rule.schemes.includes(scheme)) return rule;
  if (isFormula(name)) checkScheme(parseFormula(name), scheme);
  throw new InputError(`${rule.id} needs the clock of the parallel scheme, so it cannot run in the serial scheme.`);
}

/** Whether `id` is exactly the id of a rule that `scheme` can run. */
export function isRuleId(scheme: Scheme, id: string): boolean {
  try {
    return ruleFor(scheme, id).id === id;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}
