import { maxOf, minOf } from '../numbers';
import { Random } from '../random';
import type { Chooser } from '../sgs/stage';
import type { Rule } from './rule';
import type { Sampling } from './sampling';
import { probabilitiesOf, rouletteIndex } from './sampling-weights';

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

/**
 * Draws each choice at random. The random number depends only on the seed and the decision's index, so an override or
 * another α does not change it.
 */
export function samplingChooser(rule: Rule, sampling: Sampling, seed: number): Chooser {
  return (decision) => {
    const { eligible, index } = decision;
    const values = eligible.map((activity) => rule.value(activity, decision, seed));
    const probabilities = probabilitiesOf(sampling, rule.takes, values);
    const place = rouletteIndex(probabilities, eligible.length, new Random(seed, index).fraction());
    const reason = eligible.length > 1 ? 'draw' : 'only';
    return { activity: eligible[place], reason, values, tied: [], probabilities };
  };
}
