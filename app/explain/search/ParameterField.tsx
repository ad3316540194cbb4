import { NumberField } from '@app/ui/NumberField';
import { Select } from '@app/ui/Select';
import type { Parameter } from '@core/search/method';

interface ParameterFieldProps {
  readonly parameter: Parameter;
  readonly value?: number | string;
  /** Gets undefined for an empty field, which stands for the default. */
  readonly onChange: (value?: number | string) => void;
}

export function ParameterField({ parameter, value, onChange }: ParameterFieldProps) {
  const { label, about } = parameter;
  return (
    <div>
      <div className="flex items-center justify-between gap-2">
        {label}
        {'options' in parameter ? (
          <Select label={label} value={value ?? parameter.default} onChange={onChange}>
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
            onChange={onChange}
          />
        )}
      </div>
      {about && <p className="mt-0.5 text-xs text-faint">{about}</p>}
    </div>
  );
}
