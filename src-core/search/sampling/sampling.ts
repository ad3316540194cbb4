import {
  DEFAULT_ALPHA,
  DEFAULT_EPSILON,
  MAX_ALPHA,
  MAX_EPSILON,
  SAMPLING_SCHEMES,
  type Sampling,
  type SamplingScheme,
  samplingName,
} from '../../rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '../../rules/sampling-schemes';
import { LINK_FEATURES, type MethodKind, type NumberParameter, type ParameterValues } from '../method';
import { sample } from './sample';

const PARAMETERS: Record<'alpha' | 'epsilon', NumberParameter> = {
  alpha: {
    key: 'alpha',
    label: 'Alpha',
    about: 'The power of the regrets. At 0 every choice is equally likely, and a large one follows the rule.',
    min: 0,
    max: MAX_ALPHA,
    step: 0.1,
    default: DEFAULT_ALPHA,
  },
  epsilon: {
    key: 'epsilon',
    label: 'Epsilon',
    about: 'Added to every regret, so that the worst activity keeps a chance.',
    min: 0,
    max: MAX_EPSILON,
    step: 0.1,
    default: DEFAULT_EPSILON,
  },
};

const ABOUT: Record<SamplingScheme, string> = {
  rs: 'Makes many passes and keeps the best. Every eligible activity is equally likely to be drawn, so this is the baseline that a cleverer method has to beat.',
  brs: 'Makes many passes and keeps the best. An activity is drawn in proportion to its priority value, or to the inverse where the smallest wins. Large values that lie close together make it nearly random.',
  nbrs: 'Biased sampling that treats both kinds of rule alike. Where the smallest value wins, the values are mirrored within their range instead of inverted.',
  rbrs: 'Makes many passes and keeps the best. An activity is drawn by its regret: how much better its value is than the worst in the eligible set. Alpha sharpens the bias, and epsilon leaves the worst a chance.',
  mrbrs:
    'Regret-based sampling whose epsilon follows the values at hand: here a tenth of the smallest positive regret. The scale of the rule then no longer matters.',
};

/** `scheme` with the α and ε among a method's checked parameters. */
export function samplingOf(
  scheme: SamplingScheme,
  { alpha = DEFAULT_ALPHA, epsilon = DEFAULT_EPSILON }: ParameterValues,
): Required<Sampling> {
  return { scheme, alpha: Number(alpha), epsilon: Number(epsilon) };
}

export const SAMPLING_KINDS: readonly MethodKind[] = SAMPLING_SCHEMES.map((prefix) => ({
  prefix,
  title: `${SAMPLING_DESCRIPTIONS[prefix].title} (${samplingName(prefix)})`,
  family: 'sampling',
  supports: LINK_FEATURES,
  about: ABOUT[prefix],
  slots: prefix === 'rs' ? 'scheme' : 'scheme:rule',
  parameters: () => SAMPLING_DESCRIPTIONS[prefix].parameters.map((key) => PARAMETERS[key]),
  run: (search, { scheme, rule }, values) => sample(search, [{ scheme, rule, sampling: samplingOf(prefix, values) }]),
}));
