import clsx from 'clsx';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { IconButton } from './Button';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** Sets the width. */
  readonly className?: string;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, className = 'w-lg', children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={headingId}
      onClose={onClose}
      className={clsx(
        'floating m-auto max-h-[calc(var(--window-height,100dvh)-24px)] max-w-[calc(var(--window-width,100vw)-20px)] p-5 backdrop:bg-black/45',
        className,
      )}
    >
      <div className="mb-3 flex items-center justify-between gap-4">
        <h2 id={headingId} className="text-base font-semibold">
          {title}
        </h2>
        <IconButton icon={X} label="Close" look="quiet" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
