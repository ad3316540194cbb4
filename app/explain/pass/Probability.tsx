import { formatProbability } from '@core/rules/sampling';
import clsx from 'clsx';

/** A percentage with its bar. `quiet` draws the bar in grey. */
export function Probability({ value, quiet }: { value: number; quiet?: boolean }) {
  return (
    <span className="ml-auto block max-w-16 min-w-9 leading-4">
      {formatProbability(value)}
      <span className="flex h-1 overflow-hidden rounded-full bg-line">
        <span className={clsx('rounded-full', quiet ? 'bg-arc' : 'bg-accent')} style={{ width: `${100 * value}%` }} />
      </span>
    </span>
  );
}
