import { written } from '@app/explain/pass/path/frame';
import type { CSSProperties } from 'react';

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, onChange, ...range }: SliderProps) {
  const { value, min, max } = range;
  return (
    <label className="flex h-8 max-w-80 min-w-44 flex-1 items-center gap-2.5 px-1">
      {label}
      <input
        type="range"
        className="scrubber w-10 flex-1"
        style={{ '--progress': `${(100 * (value - min)) / (max - min)}%` } as CSSProperties}
        onChange={({ target }) => onChange(target.valueAsNumber)}
        {...range}
      />
      <span aria-hidden className="w-8 font-semibold tabular-nums">
        {written(value)}
      </span>
    </label>
  );
}
