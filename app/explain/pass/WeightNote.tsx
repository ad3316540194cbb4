import { Notation } from '@app/ui/Notation';
import type { Rule } from '@core/rules/rule';
import { type SamplingScheme, samplingName } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';

/** How a sampling scheme weighs an activity, in a sentence. */
export function WeightNote({ scheme, takes }: { scheme: SamplingScheme; takes: Rule['takes'] }) {
  if (scheme === 'rs') return 'RS makes every eligible activity equally likely, whatever its value.';
  const weight = SAMPLING_DESCRIPTIONS[scheme].weight[takes];
  return <Notation>{`With the value v_j, ${samplingName(scheme)} draws j in proportion to ${weight}.`}</Notation>;
}
