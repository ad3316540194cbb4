import { maxOf, minOf } from '../numbers';
import type { Chooser } from '../sgs/stage';
import type { Rule } from './rule';

/** Chooses the activity with the best value of `rule`. Ties go to `tieRule`, and then to project order. */
export function ruleChooser(rule: Rule, tieRule: Rule | undefined, seed: number): Chooser {
  return (decision) => {
    const { eligible } = decision;
    const values = eligible.map((activity) => rule.value(activity, decision, seed));
    if (eligible.length === 1) return { activity: eligible[0], reason: 'only', values, tied: [] };

    const tied = winners(rule, eligible, values);
    if (tied.length === 1) return { activity: tied[0], reason: 'rule', values, tied: [] };
    if (!tieRule) return { activity: tied[0], reason: 'project-order', values, tied };

    const tieValues = tied.map((activity) => tieRule.value(activity, decision, seed));
    const stillTied = winners(tieRule, tied, tieValues);
    const reason = stillTied.length === 1 ? 'tie-rule' : 'project-order';
    return { activity: stillTied[0], reason, values, tied, tieValues };
  };
}

function winners({ takes }: Rule, candidates: readonly number[], values: readonly number[]): number[] {
  const best = (takes === 'min' ? minOf : maxOf)(values, (value) => value);
  return candidates.filter((_, place) => values[place] === best);
}
