import { useId } from 'react';

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Record<Value, string>>;
  readonly onChange: (value: Value) => void;
}

/** Radio buttons in one pill. */
export function Segmented<Value extends string>({ label, value, options, onChange }: SegmentedProps<Value>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="inline-flex h-8 shrink-0 rounded-lg bg-well p-0.5">
      {(Object.entries(options) as [Value, string][]).map(([option, text]) => (
        <label
          key={option}
          className="relative flex items-center rounded-md border border-transparent px-2.5 font-medium whitespace-nowrap text-soft has-checked:border-edge has-checked:bg-panel has-checked:text-ink has-focus-visible:outline-2 has-focus-visible:outline-accent"
        >
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
            // Drops the focus after a mouse click, so that a presentation remote's arrow keys step the run instead of
            // changing this choice.
            onClick={({ detail, currentTarget }) => detail > 0 && currentTarget.blur()}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {text}
        </label>
      ))}
    </div>
  );
}
