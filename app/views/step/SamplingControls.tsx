import { SamplingSliders } from '@app/explain/pass/SamplingSliders';
import { WeightNote } from '@app/explain/pass/WeightNote';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { DEFAULT_ALPHA, DEFAULT_EPSILON, SAMPLING_SCHEMES, samplingName } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';
import { changePass } from './store';

/** Turns the rule's values into probabilities. */
export function SamplingControls({ project, pass: { sampling, rule } }: { project: Project; pass: Pass }) {
  const choose = (name: string) => {
    const scheme = SAMPLING_SCHEMES.find((candidate) => candidate === name);
    changePass({ sampling: scheme && { ...sampling, scheme } });
  };
  return (
    <>
      <div className="flex items-center gap-2.5 border-t border-line pt-3">
        <span className="w-17 shrink-0">Sampling</span>
        <Select label="Sampling" className="flex-1" value={sampling?.scheme ?? ''} onChange={choose}>
          <option value="">none: the rule chooses</option>
          {SAMPLING_SCHEMES.map((scheme) => (
            <option key={scheme} value={scheme}>
              {`${samplingName(scheme)} · ${SAMPLING_DESCRIPTIONS[scheme].title.toLowerCase()}`}
            </option>
          ))}
        </Select>
      </div>
      {sampling && (
        <>
          <p className="text-[13px] text-soft">
            <WeightNote scheme={sampling.scheme} rule={findRule(rule)} project={project} />
          </p>
          <SamplingSliders
            keys={SAMPLING_DESCRIPTIONS[sampling.scheme].parameters}
            values={{ alpha: sampling.alpha ?? DEFAULT_ALPHA, epsilon: sampling.epsilon ?? DEFAULT_EPSILON }}
            onChange={(change) => changePass({ sampling: { ...sampling, ...change } })}
          />
        </>
      )}
    </>
  );
}
