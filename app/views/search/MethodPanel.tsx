import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeSelect } from '@app/explain/pass/SchemeControls';
import { withScheme } from '@app/explain/pass/with-scheme';
import { IconButton } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Panel } from '@app/ui/Panel';
import { Select } from '@app/ui/Select';
import { METHOD_KINDS } from '@core/search/kinds';
import { FAMILIES, type Method, type Parameter, type ParameterValues, type Variant } from '@core/search/method';
import { parametersOf } from '@core/search/parameters';
import { methodOf } from '@core/search/registry';
import { capitalise } from '@core/text';
import { Dices } from 'lucide-react';
import { type SearchSettings, useSearchSettings } from './store';

const change = useSearchSettings.setState;

export const changeParameters = (values: ParameterValues) =>
  change(({ parameters }) => ({
    parameters: Object.fromEntries(
      Object.entries({ ...parameters, ...values }).filter(([, value]) => value !== undefined),
    ),
  }));

const sentenceCase = (id: string) => capitalise(id.replace('-', ' '));

export function MethodPanel({ method, settings }: { method: Method; settings: SearchSettings }) {
  const { kind, variant } = method;
  const choose = (prefix: string, next: Partial<Variant> = {}) => {
    const chosen = METHOD_KINDS.find((candidate) => candidate.prefix === prefix) ?? kind;
    change({ method: methodOf(chosen, { ...variant, ...next }).id, parameters: {} });
  };
  const parameters = parametersOf(method);
  return (
    <Panel title="Method" note={<code className="text-xs">{method.id}</code>} className="desk:flex-1">
      <div className="flex min-h-0 flex-col gap-2 overflow-auto px-3.5 pt-0.5 pb-3 *:shrink-0">
        <Select label="Method" value={kind.prefix} onChange={choose}>
          {Object.entries(FAMILIES).map(([family, title]) => {
            const kinds = METHOD_KINDS.filter((candidate) => candidate.family === family);
            return (
              kinds.length > 0 && (
                <optgroup key={family} label={title}>
                  {kinds.map(({ prefix, title }) => (
                    <option key={prefix} value={prefix}>
                      {title}
                    </option>
                  ))}
                </optgroup>
              )
            );
          })}
        </Select>
        {typeof kind.slots === 'string' && (
          <div className="flex gap-1.5">
            <SchemeSelect
              label="Search scheme"
              className="shrink-0"
              value={variant.scheme}
              onChange={(scheme) => choose(kind.prefix, withScheme(variant, scheme))}
            />
            {kind.slots === 'scheme:rule' && (
              <RuleSelect
                label="Search rule"
                className="flex-1"
                scheme={variant.scheme}
                value={variant.rule}
                onChange={(rule) => choose(kind.prefix, { rule })}
              />
            )}
          </div>
        )}
        {typeof kind.slots === 'object' && (
          <Select
            label="Representation"
            value={variant.representation}
            onChange={(representation) => choose(kind.prefix, { representation })}
          >
            {kind.slots.representations.map((id) => (
              <option key={id} value={id}>
                {sentenceCase(id)}
              </option>
            ))}
          </Select>
        )}
        <p className="text-[13px] text-soft">{kind.about}</p>
        <div className="flex items-center gap-1.5">
          <span className="flex-1">Budget</span>
          <NumberField
            label="Budget"
            className="w-20"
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
              />
            ))}
          </div>
        </details>
      </div>
    </Panel>
  );
}

function ParameterField({ parameter, value }: { parameter: Parameter; value?: number | string }) {
  const { key, label, about } = parameter;
  return (
    <div>
      <div className="flex items-center justify-between gap-2">
        {label}
        {'options' in parameter ? (
          <Select
            label={label}
            value={value ?? parameter.default}
            onChange={(option) => changeParameters({ [key]: option })}
          >
            {Object.entries(parameter.options).map(([option, title]) => (
              <option key={option} value={option}>
                {title}
              </option>
            ))}
          </Select>
        ) : (
          <NumberField
            label={label}
            className="w-22"
            min={parameter.min}
            max={parameter.max}
            step={parameter.step}
            placeholder={String(parameter.default ?? 'auto')}
            value={value === undefined ? undefined : Number(value)}
            onChange={(number) => changeParameters({ [key]: number })}
          />
        )}
      </div>
      <p className="mt-0.5 text-xs text-faint">{about}</p>
    </div>
  );
}
