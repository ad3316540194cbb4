import type { Rule } from './rule';
import type { SamplingScheme } from './sampling';

interface SamplingDescription {
  readonly title: string;
  /** The weight of activity j, in the notation of `Rule.formula`. */
  readonly weight: Readonly<Record<Rule['takes'], string>>;
  readonly parameters: readonly ('alpha' | 'epsilon')[];
}

export const SAMPLING_DESCRIPTIONS: Readonly<Record<SamplingScheme, SamplingDescription>> = {
  rs: { title: 'Random sampling', weight: { min: '1', max: '1' }, parameters: [] },
  brs: { title: 'Biased random sampling', weight: { min: '1 / v_j', max: 'v_j' }, parameters: [] },
  nbrs: { title: 'Normalised biased sampling', weight: { min: 'max v + min v − v_j', max: 'v_j' }, parameters: [] },
  rbrs: {
    title: 'Regret-based sampling',
    weight: { min: '(max v − v_j + ε) to the power α', max: '(v_j − min v + ε) to the power α' },
    parameters: ['alpha', 'epsilon'],
  },
  mrbrs: {
    title: 'Modified regret-based sampling',
    weight: {
      min: '(max v − v_j + ε) to the power α, where ε is a tenth of the smallest positive regret',
      max: '(v_j − min v + ε) to the power α, where ε is a tenth of the smallest positive regret',
    },
    parameters: ['alpha'],
  },
};
