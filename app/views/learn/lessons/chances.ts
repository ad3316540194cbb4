import { probabilitiesOf } from '@core/rules/sampling-weights';

/** The steps of regret-based sampling, for a rule that takes the least value. */
export function chancesOf(values: readonly number[], { alpha, epsilon } = { alpha: 1, epsilon: 1 }) {
  const regrets = values.map((value) => Math.max(...values) - value);
  return {
    regrets,
    weights: regrets.map((regret) => (regret + epsilon) ** alpha),
    chances: probabilitiesOf({ scheme: 'rbrs', alpha, epsilon }, 'min', values),
  };
}
