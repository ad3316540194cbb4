import { chip, chips, type Sentence, say } from '@app/charts/prose/sentence';
import { maxOf } from '@core/numbers';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import type { Rule } from '@core/rules/rule';
import { formatProbability } from '@core/rules/sampling';
import type { Choice } from '@core/sgs/stage';
import { formatNumber } from '@core/text';

export const extremeOf = ({ takes }: Rule) => (takes === 'min' ? 'smallest' : 'largest');

/** What the rule looks for, such as "smallest latest finish". */
export const criterion = (rule: Rule) => `${extremeOf(rule)} ${rule.quantity}`;

/** Says why the chosen activity was chosen. */
export function explainChoice(pass: Pass, eligible: readonly number[], choice: Choice): Sentence {
  const chosen = chip(choice.activity);
  const value = formatNumber(choice.values[eligible.indexOf(choice.activity)]);
  const rule = findRule(pass.rule);
  const tie = say`${chips(choice.tied, 4)} tie on ${rule.quantity} (${value})`;
  switch (choice.reason) {
    case 'only':
      return say`Only ${chosen} is eligible.`;
    case 'list':
      return pass.scheme === 'serial'
        ? say`${chosen} is next in the list.`
        : say`Of the eligible, ${chosen} stands first in the list.`;
    case 'override':
      return say`You chose ${chosen}; ${pass.list ? 'the list' : pass.sampling ? 'the draw' : 'the rule'} would take ${chip(choice.insteadOf ?? choice.activity)}.`;
    case 'draw':
      return explainDraw(eligible, choice);
    case 'rule':
      return say`${chosen} has the ${criterion(rule)} (${value}).`;
    case 'tie-rule': {
      const tieValue = formatNumber(choice.tieValues?.[choice.tied.indexOf(choice.activity)] ?? 0);
      return say`${tie}; ${chosen} has the ${criterion(findRule(pass.tieRule ?? pass.rule))} (${tieValue}).`;
    }
    case 'project-order':
      return say`${tie}${pass.tieRule ? ', and the second rule ties too' : ''}; ${chosen} stands first in the project.`;
  }
}

/** Says which activity was drawn, with what probability, and which was the most likely. */
export function explainDraw(
  eligible: readonly number[],
  { activity, probabilities = [] }: Pick<Choice, 'activity' | 'probabilities'>,
): Sentence {
  const own = probabilities[eligible.indexOf(activity)];
  const greatest = maxOf(probabilities, (probability) => probability);
  const drawn = say`${chip(activity)} is drawn with a chance of ${formatProbability(own)}`;
  if (probabilities.every((probability) => probability === own)) return say`${drawn}, the same for all.`;
  if (own === greatest) return say`${drawn}, the highest.`;
  return say`${drawn}, although ${chip(eligible[probabilities.indexOf(greatest)])} had ${formatProbability(greatest)}.`;
}
