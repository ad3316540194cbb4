import clsx from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

interface PanelProps extends Omit<ComponentProps<'section'>, 'title'> {
  readonly title: string;
  /** Small print at the right of the heading. */
  readonly note?: ReactNode;
  readonly tools?: ReactNode;
}

export function Panel({ title, note, tools, className, children, ...props }: PanelProps) {
  const headingId = useId();
  return (
    <section aria-labelledby={headingId} className={clsx('card flex min-h-0 min-w-0 flex-col', className)} {...props}>
      <div className="flex min-h-8 shrink-0 items-center gap-3 px-3.5 pt-1 text-[13px] text-soft">
        <h2 id={headingId} className="shrink-0 font-semibold">
          {title}
        </h2>
        <div className="min-w-0 flex-1 truncate text-right">{note}</div>
        {tools && <div className="-mr-1.5 flex shrink-0 items-center gap-0.5">{tools}</div>}
      </div>
      {children}
    </section>
  );
}
