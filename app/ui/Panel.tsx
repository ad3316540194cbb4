import clsx from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

interface PanelProps extends Omit<ComponentProps<'section'>, 'title'> {
  readonly title: string;
  /** Shown instead of the title, which then remains for screen readers only. */
  readonly heading?: ReactNode;
  /** Small print at the right of the heading. */
  readonly note?: ReactNode;
  readonly noteClassName?: string;
  readonly tools?: ReactNode;
}

export function Panel({ title, heading, note, noteClassName, tools, className, children, ...props }: PanelProps) {
  const headingId = useId();
  return (
    <section aria-labelledby={headingId} className={clsx('card flex min-h-0 min-w-0 flex-col', className)} {...props}>
      <div
        className={clsx(
          'flex min-h-8 shrink-0 flex-wrap items-center gap-x-3 px-3.5 pt-1 text-[13px] text-soft',
          heading && 'desk:flex-nowrap',
        )}
      >
        <h2 id={headingId} className={heading ? 'sr-only' : 'shrink-0 font-semibold'}>
          {title}
        </h2>
        {heading}
        <div
          className={clsx(
            'flex-1 truncate text-right presenting:leading-3.75 presenting:whitespace-normal',
            heading ? 'min-w-fit' : 'min-w-0',
            noteClassName,
          )}
        >
          {note}
        </div>
        {tools && (
          <div className="-mr-1.5 ml-auto flex shrink-0 items-center gap-0.5 max-sm:max-w-full max-sm:flex-wrap">
            {tools}
          </div>
        )}
      </div>
      {children}
    </section>
  );
}
