import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeToggle } from '@app/explain/pass/SchemeControls';
import { DEFAULT_RULE, withScheme } from '@app/explain/pass/with-scheme';
import { NumberField } from '@app/ui/NumberField';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import { DISTRIBUTION_TITLES, DISTRIBUTIONS, defaultDistribution, findDistribution } from '@core/risk/distributions';
import { parsePolicyName, policyName } from '@core/risk/policies';
import type { Pass } from '@core/rules/pass';
import { useRisk } from './store';

/** The option for a policy that no single rule names. */
const OTHER = 'other';

/** Undefined for a name that is no policy, as a link may hold. The run then says what is wrong with it. */
function passOf(method: string): Pass | undefined {
  try {
    return parsePolicyName(method);
  } catch {
    return undefined;
  }
}

/** The policy, the distribution and the seed. */
export function PolicyControls({ project }: { project: Project }) {
  const { method, distribution = defaultDistribution(project), seed } = useRisk();
  const pass = passOf(method);
  const { scheme = 'parallel' } = pass ?? {};
  const other = !pass ? 'Choose a rule' : pass.list ? 'Activity list' : pass.tieRule && `${pass.rule}, ${pass.tieRule}`;
  const choose = (policy: Pass) => useRisk.setState({ method: policyName(policy) });
  return (
    <>
      <SchemeToggle
        value={scheme}
        onChange={(next) => choose(withScheme(pass ?? { scheme, rule: DEFAULT_RULE }, next))}
      />
      <RuleSelect
        label="Priority rule"
        className="w-24 xl:w-56 max-sm:w-30 max-sm:flex-1 presenting:w-auto presenting:flex-1"
        scheme={scheme}
        value={other || !pass ? OTHER : pass.rule}
        onChange={(rule) => rule !== OTHER && choose({ scheme, rule })}
      >
        {other && <option value={OTHER}>{other}</option>}
      </RuleSelect>
      <Select
        label="Distribution"
        className="w-88 max-sm:w-full presenting:w-full"
        value={distribution}
        onChange={(name) => useRisk.setState({ distribution: findDistribution(name) })}
      >
        {DISTRIBUTIONS.map((name) => (
          <option key={name} value={name}>
            {name} · {DISTRIBUTION_TITLES[name].replace('the three-point', 'the')}
          </option>
        ))}
      </Select>
      <span className="flex items-center gap-2 text-soft">
        Seed
        <NumberField
          label="Seed"
          className="w-18"
          value={seed}
          min={0}
          max={Number.MAX_SAFE_INTEGER}
          step={1}
          onChange={(next) => next !== undefined && useRisk.setState({ seed: next })}
        />
      </span>
    </>
  );
}
