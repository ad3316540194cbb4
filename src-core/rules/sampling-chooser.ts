import { Random } from '../random';
import type { Chooser } from '../sgs/stage';
import type { Rule } from './rule';
import type { Sampling } from './sampling';
import { probabilitiesOf, rouletteIndex } from './sampling-weights';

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
    return {
      activity: eligible[place],
      reason: eligible.length > 1 ? 'draw' : 'only',
      values,
      tied: [],
      probabilities,
    };
  };
}
