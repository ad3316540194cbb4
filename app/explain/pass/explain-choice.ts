import { chip, Named, named, paragraph, type Sentence, say } from '@app/charts/prose/sentence';
import { maxOf } from '@core/numbers';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { formatValue, type Rule } from '@core/rules/rule';
import { formatProbability } from '@core/rules/sampling';
import { isIdRule, tieWinner } from '@core/rules/ties';
import type { Choice, Decision } from '@core/sgs/stage';
import { explainPairwiseValue } from './explain-pairs';

export const extremeOf = ({ takes }: Rule) => (takes === 'min' ? 'smallest' : 'largest');

/** What the rule looks for, such as "smallest latest finish". */
export const criterion = (rule: Rule) => `${extremeOf(rule)} ${rule.quantity}`;

/** Says why the chosen activity was chosen. */
export function explainChoice(pass: Pass, decision: Decision, choice: Choice): Sentence {
  const { project, eligible } = decision;
  const chosen = named(choice.activity);
  const rule = findRule(pass.rule);
  const value = formatValue(rule, project, choice.values[eligible.indexOf(choice.activity)]);
  const tie = say`${Named(choice.tied, 4)} tie for the ${criterion(rule)} (${value})`;
  // A pass from the end leaves it to the value's popover, as it would mix two ways of counting time.
  const working = () => (rule.meaning && !pass.direction ? explainPairwiseValue(rule, decision, choice.activity) : []);
  switch (choice.reason) {
    case 'only':
      return say`Only ${chosen} is eligible.`;
    case 'list':
      return pass.scheme === 'serial'
        ? say`${Named(choice.activity)} is next in the list.`
        : say`${Named(choice.activity)} is the first eligible one in the list.`;
    case 'override':
      return say`You chose ${chip(choice.activity)}; ${pass.list ? 'the list' : pass.sampling ? 'the draw' : 'the rule'} would take ${chip(choice.insteadOf ?? choice.activity)}.`;
    case 'draw':
      return explainDraw(eligible, choice);
    case 'rule':
      return paragraph(say`${Named(choice.activity)} has the ${criterion(rule)} (${value}).`, working());
    case 'tie-rule': {
      if (isIdRule(pass.tieRule)) return say`${tie}; the tie goes to ${tieWinner(pass.tieRule)}, ${chosen}.`;
      const tieRule = findRule(pass.tieRule ?? pass.rule);
      const tieValue = formatValue(tieRule, project, choice.tieValues?.[choice.tied.indexOf(choice.activity)] ?? 0);
      return say`${tie}; of these, ${chosen} has the ${criterion(tieRule)} (${tieValue}).`;
    }
    case 'project-order': {
      const second = pass.tieRule ? `, and ${pass.tieRule} leaves a tie too` : '';
      return paragraph(say`${tie}${second}; the tie goes to the one listed first, ${chosen}.`, working());
    }
  }
}

/** Says which activity was drawn, with what probability, and which was the most likely. */
export function explainDraw(
  eligible: readonly number[],
  { activity, probabilities = [] }: Pick<Choice, 'activity' | 'probabilities'>,
): Sentence {
  const own = probabilities[eligible.indexOf(activity)];
  const greatest = maxOf(probabilities, (probability) => probability);
  const drawn = say`${Named(activity)} is drawn with a chance of ${formatProbability(own)}`;
  if (probabilities.every((probability) => probability === own)) return say`${drawn}, the same for all.`;
  if (own === greatest) return say`${drawn}, the highest.`;
  return say`${drawn}, although ${named(eligible[probabilities.indexOf(greatest)])} had ${formatProbability(greatest)}.`;
}
