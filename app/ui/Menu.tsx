import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactElement, type ReactNode, Suspense, useId, useState } from 'react';
import { Popover } from './Popover';

interface MenuProps {
  readonly label: string;
  readonly trigger: ReactElement<ComponentProps<'button'>>;
  readonly className?: string;
  /** The menu's content, which may be a lazily loaded component. */
  readonly children: (close: () => void) => ReactNode;
}

/** A popover of actions. It may hold fields and notes too, so it is a dialog to assistive technology. */
export function Menu({ label, trigger, className, children }: MenuProps) {
  const [open, setOpen] = useState(false);
  return (
    <Popover label={label} trigger={trigger} open={open} onOpenChange={setOpen} className={clsx('p-1.5!', className)}>
      <Suspense fallback={<p className="p-2.5 text-faint">Loading…</p>}>{children(() => setOpen(false))}</Suspense>
    </Popover>
  );
}

export function MenuGroup({ title, children }: { title: string; children: ReactNode }) {
  const headingId = useId();
  return (
    <section aria-labelledby={headingId} className="border-line not-first:mt-1.5 not-first:border-t not-first:pt-1">
      <h2 id={headingId} className="px-2.5 py-1.5 text-xs font-semibold text-faint">
        {title}
      </h2>
      {children}
    </section>
  );
}

interface MenuItemProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly label: string;
  /** Small print under the label. */
  readonly note?: ReactNode;
}

export function MenuItem({ icon: Icon, label, note, className, ...props }: MenuItemProps) {
  const noteId = useId();
  return (
    <div
      className={clsx(
        'relative flex w-full min-w-0 gap-2.5 rounded-lg px-2.5 py-1.5 has-enabled:hover:bg-well',
        className,
      )}
    >
      {Icon && <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-soft" />}
      <div className="min-w-0 flex-1">
        <button
          type="button"
          aria-describedby={note ? noteId : undefined}
          className="covers -my-0.5 block w-full truncate py-0.5 text-left font-medium disabled:text-faint"
          {...props}
        >
          {label}
        </button>
        {note && (
          <p id={noteId} className="text-xs text-faint wrap-anywhere">
            {note}
          </p>
        )}
      </div>
    </div>
  );
}
