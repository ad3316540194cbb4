import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps } from 'react';

interface SelectProps extends Omit<ComponentProps<'select'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (value: string) => void;
  /** What the closed menu shows in place of the option's text. It leaves out a detail that does not fit whole. */
  readonly shown?: { readonly name: string; readonly detail: string };
}

export function Select({ label, onChange, shown, className, ...props }: SelectProps) {
  return (
    <span className={clsx('relative inline-flex min-w-0 items-center', className)}>
      <select
        aria-label={label}
        className={clsx(
          'control block w-full min-w-0 shrink appearance-none truncate pr-7 presenting:field-sizing-content',
          shown && 'text-transparent *:text-ink [&_:disabled]:text-faint',
        )}
        onChange={(event) => onChange(event.target.value)}
        {...props}
      />
      {shown && (
        <span
          aria-hidden
          className="pointer-events-none absolute right-7 left-3.25 flex h-lh flex-wrap overflow-hidden font-medium whitespace-pre text-ink forced-colors:hidden"
        >
          <span>{shown.name}</span>
          <span> · {shown.detail}</span>
        </span>
      )}
      <ChevronDown aria-hidden className="pointer-events-none absolute right-2 size-3.5 text-soft" />
    </span>
  );
}
