import { Notation } from '@app/ui/Notation';
import type { Project } from '@core/project/model';
import { formatValue, type Rule } from '@core/rules/rule';
import { type SamplingScheme, samplingName } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';

/** How a sampling scheme weighs an activity, in a sentence. */
export function WeightNote({ scheme, rule, project }: { scheme: SamplingScheme; rule: Rule; project: Project }) {
  if (scheme === 'rs') return 'RS makes every eligible activity equally likely, whatever its value.';
  const weight = SAMPLING_DESCRIPTIONS[scheme].weight[rule.takes];
  const tick = scheme === 'rbrs' ? formatValue(rule, project, 1) : '1';
  const scale = tick === '1' ? '' : ` In this project, ε counts in steps of ${tick}.`;
  return (
    <Notation>{`With the value v_j, ${samplingName(scheme)} draws j in proportion to ${weight}.${scale}`}</Notation>
  );
}
