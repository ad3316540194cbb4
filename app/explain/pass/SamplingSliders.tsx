import type { Sampling } from '@core/rules/sampling';
import { formatNumber } from '@core/text';
import type { CSSProperties } from 'react';

type Key = 'alpha' | 'epsilon';

interface SamplingSlidersProps {
  readonly keys: readonly Key[];
  readonly values: Required<Pick<Sampling, Key>>;
  readonly onChange: (change: Partial<Record<Key, number>>) => void;
}

const LABELS = { alpha: 'Alpha α', epsilon: 'Epsilon ε' };
const SLIDER_END = 10;

export function SamplingSliders({ keys, values, onChange }: SamplingSlidersProps) {
  return keys.map((key) => {
    const value = values[key];
    return (
      <label key={key} className="flex items-center gap-2.5">
        <span className="w-17 shrink-0 whitespace-nowrap">{LABELS[key]}</span>
        <input
          type="range"
          className="scrubber w-10 flex-1"
          style={{ '--progress': `${100 * Math.min(1, value / SLIDER_END)}%` } as CSSProperties}
          max={SLIDER_END}
          step={0.1}
          value={value}
          aria-valuetext={formatNumber(value)}
          onChange={({ target }) => onChange({ [key]: target.valueAsNumber })}
        />
        <span aria-hidden className="min-w-6 text-right font-semibold tabular-nums">
          {formatNumber(value)}
        </span>
      </label>
    );
  });
}
