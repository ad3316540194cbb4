import type { Pass } from '@core/rules/pass';
import { DIRECTIONS, type Direction } from '@core/sgs/stage';
import { capitalise } from '@core/text';
import clsx from 'clsx';
import { ArrowLeftFromLine, ArrowRightFromLine, FoldHorizontal } from 'lucide-react';

const ICONS = { forward: ArrowRightFromLine, backward: ArrowLeftFromLine, bidirectional: FoldHorizontal };

interface DirectionSelectProps {
  readonly label?: string;
  readonly value: Pass['direction'];
  readonly onChange: (direction: Pass['direction']) => void;
  /** Says where there is room for the word beside the arrow. */
  readonly wordClassName?: string;
}

/** The direction of a pass, as an arrow that opens the list. */
export function DirectionSelect({ label = 'Direction', value, onChange, wordClassName }: DirectionSelectProps) {
  const direction = value ?? 'forward';
  const Icon = ICONS[direction];
  return (
    <span
      className={clsx(
        'control relative shrink-0 px-2 has-focus-visible:outline-2 has-focus-visible:outline-accent',
        value && 'border-accent bg-tint',
      )}
    >
      <Icon aria-hidden />
      <span aria-hidden className={wordClassName}>
        {capitalise(direction)}
      </span>
      <select
        aria-label={label}
        title={`${label}: ${direction}`}
        className="absolute inset-0 size-full cursor-pointer bg-panel opacity-0"
        value={direction}
        onChange={({ target }) => {
          const chosen = target.value as Direction;
          onChange(chosen === 'forward' ? undefined : chosen);
        }}
      >
        {DIRECTIONS.map((option) => (
          <option key={option} value={option}>
            {capitalise(option)}
          </option>
        ))}
      </select>
    </span>
  );
}
