import clsx from 'clsx';
import { useState } from 'react';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly min: number;
  readonly max: number;
  /** 1 asks for a whole number. */
  readonly step: number;
  /** A further condition on a number in range. */
  readonly accepts?: (value: number) => boolean;
  readonly placeholder?: string;
  readonly className?: string;
  /** Gets only numbers in range, and undefined for an empty field. */
  readonly onChange: (value: number | undefined) => void;
}

/** Text that is half typed or out of range stays in the field, marked, until the field is left. */
export function NumberField({
  label,
  value,
  min,
  max,
  step,
  accepts,
  className,
  onChange,
  placeholder,
}: NumberFieldProps) {
  const [typed, setTyped] = useState<string>();
  const valid = (text: string) =>
    Number(text) >= min &&
    Number(text) <= max &&
    (step !== 1 || Number.isInteger(Number(text))) &&
    (accepts?.(Number(text)) ?? true);
  return (
    <input
      type="number"
      aria-label={label}
      aria-invalid={Boolean(typed) && !valid(typed ?? '')}
      title={`From ${min} to ${max}`}
      className={clsx('field pr-1 tabular-nums', className)}
      {...{ min, max, placeholder }}
      step={step === 1 ? 1 : 'any'}
      value={typed ?? value ?? ''}
      onBlur={() => setTyped(undefined)}
      onChange={({ target: { value: text } }) => {
        setTyped(text);
        if (text === '') onChange(undefined);
        else if (valid(text)) onChange(Number(text));
      }}
    />
  );
}
