import { ParameterField } from '@app/explain/search/ParameterField';
import { IconButton } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Panel } from '@app/ui/Panel';
import { Select } from '@app/ui/Select';
import type { Method, ParameterValues } from '@core/search/method';
import { parametersOf } from '@core/search/parameters';
import { Dices } from 'lucide-react';
import { MethodSelects } from './MethodSelects';
import { changeSettings as change, type SearchSettings, useSearchSettings } from './store';

export function changeParameters(values: ParameterValues): void {
  const entries = Object.entries({ ...useSearchSettings.getState().parameters, ...values });
  change({ parameters: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) });
}

interface MethodProps {
  readonly method: Method;
  readonly settings: SearchSettings;
}

export function MethodPanel({ method, settings }: MethodProps) {
  return (
    <Panel title="Method" note={<code className="text-xs">{method.id}</code>} className="desk:flex-initial">
      <div className="flex min-h-0 flex-col gap-2 overflow-auto px-3.5 pt-0.5 pb-3 *:shrink-0">
        <MethodSelects method={method} />
        <p className="text-[13px] text-soft">{method.kind.about}</p>
        <RunSettings method={method} settings={settings} />
      </div>
    </Panel>
  );
}

/** The budget, and behind a disclosure the seed and the method's parameters. */
export function RunSettings({ method, settings }: MethodProps) {
  const parameters = parametersOf(method);
  return (
    <>
      <div className="flex items-center gap-1.5">
        <span className="flex-1">Budget</span>
        <NumberField
          label="Budget"
          className="w-20 shrink-0"
          min={settings.unit === 'seconds' ? 0.1 : 1}
          max={1e9}
          step={settings.unit === 'seconds' ? 0.1 : 1}
          value={settings.budget}
          onChange={(budget) => budget && change({ budget })}
        />
        <Select
          label="Budget unit"
          className="shrink-0"
          value={settings.unit}
          onChange={(unit) => change(unit === 'seconds' ? { unit, budget: 2 } : { unit: 'schedules', budget: 1000 })}
        >
          <option>schedules</option>
          <option>seconds</option>
        </Select>
      </div>
      <details className="text-[13px]">
        <summary className="py-0.5 font-medium text-soft">Parameters</summary>
        <div className="mt-1.5 space-y-2">
          <div className="flex items-center gap-1.5">
            <span className="flex-1">Seed</span>
            <NumberField
              label="Seed"
              className="w-22"
              min={0}
              max={2 ** 32}
              step={1}
              value={settings.seed}
              onChange={(seed) => seed !== undefined && change({ seed })}
            />
            <IconButton icon={Dices} label="Next seed" onClick={() => change({ seed: settings.seed + 1 })} />
          </div>
          <label className="flex min-h-6 items-center gap-2">
            <input
              type="checkbox"
              className="size-4 accent-accent"
              checked={settings.justify}
              onChange={({ target }) => change({ justify: target.checked })}
            />
            Justify each schedule (2 more passes)
          </label>
          {parameters.map((parameter) => (
            <ParameterField
              key={`${method.id} ${parameter.key}`}
              parameter={parameter}
              value={settings.parameters[parameter.key]}
              onChange={(value) => changeParameters({ [parameter.key]: value })}
            />
          ))}
        </div>
      </details>
    </>
  );
}
