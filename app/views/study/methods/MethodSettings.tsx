import { ParameterField } from '@app/explain/search/ParameterField';
import { Checkbox } from '@app/ui/Checkbox';
import { Select } from '@app/ui/Select';
import { isInputError } from '@core/input-error';
import type { Parameter } from '@core/search/method';
import { attempt } from '../setup';
import { changeEntry } from './edit-entries';
import { canSweep, type MethodEntry, suggestedValues, sweepValues } from './entries';

interface MethodSettingsProps {
  readonly place: number;
  readonly entry: MethodEntry;
  readonly parameters: readonly Parameter[];
}

export function MethodSettings({ place, entry, parameters }: MethodSettingsProps) {
  const setParameter = (key: string, value?: number | string) => {
    const values = Object.entries({ ...entry.parameters, [key]: value }).filter(([, each]) => each !== undefined);
    changeEntry(place, { parameters: Object.fromEntries(values) });
  };
  return (
    <div className="space-y-2.5 text-[13px]">
      <Checkbox
        label="Justify each schedule (2 more passes)"
        checked={entry.justify ?? false}
        onChange={(justify) => changeEntry(place, { justify })}
      />
      {parameters.some(canSweep) && (
        <SweepFields place={place} entry={entry} parameters={parameters.filter(canSweep)} />
      )}
      {parameters
        .filter(({ key }) => key !== entry.sweep?.parameter)
        .map((parameter) => (
          <ParameterField
            key={parameter.key}
            parameter={parameter}
            value={entry.parameters?.[parameter.key]}
            onChange={(value) => setParameter(parameter.key, value)}
          />
        ))}
    </div>
  );
}

function SweepFields({ place, entry: { sweep }, parameters }: MethodSettingsProps) {
  const swept = parameters.find(({ key }) => key === sweep?.parameter);
  const values = sweep && attempt(() => sweepValues(sweep.values, swept));
  const choose = (key: string) => {
    const parameter = parameters.find((candidate) => candidate.key === key);
    changeEntry(place, { sweep: parameter && { parameter: key, values: suggestedValues(parameter) } });
  };
  return (
    <div className="space-y-1.5 rounded-lg bg-well p-2.5">
      <div className="flex items-center justify-between gap-2">
        Sweep
        <Select label="Parameter to sweep" value={swept?.key ?? ''} onChange={choose}>
          <option value="">No parameter</option>
          {parameters.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </Select>
      </div>
      {sweep && (
        <input
          aria-label="Values of the sweep"
          aria-invalid={isInputError(values)}
          className="field w-full tabular-nums"
          autoComplete="off"
          spellCheck={false}
          value={sweep.values}
          onChange={({ target }) => changeEntry(place, { sweep: { ...sweep, values: target.value } })}
        />
      )}
      <p aria-live="polite" className="text-xs text-faint wrap-anywhere">
        {isInputError(values) ? (
          <span className="text-bad">{values.message}</span>
        ) : (
          'Each value runs as a method of its own, and the results plot them.'
        )}
      </p>
    </div>
  );
}
