import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps } from 'react';

interface SelectProps extends Omit<ComponentProps<'select'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (value: string) => void;
}

export function Select({ label, onChange, className, ...props }: SelectProps) {
  return (
    <span className={clsx('relative inline-flex min-w-0 items-center', className)}>
      <select
        aria-label={label}
        className="control block w-full min-w-0 shrink appearance-none truncate pr-7 presenting:field-sizing-content"
        onChange={(event) => onChange(event.target.value)}
        {...props}
      />
      <ChevronDown aria-hidden className="pointer-events-none absolute right-2 size-3.5 text-soft" />
    </span>
  );
}
