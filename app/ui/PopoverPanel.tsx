import clsx from 'clsx';
import { Popover as Radix } from 'radix-ui';
import { type ReactNode, type RefObject, useRef } from 'react';

interface PopoverPanelProps {
  readonly label: string;
  readonly anchor: RefObject<HTMLElement | null>;
  readonly onClose: () => void;
  readonly className?: string;
  readonly children: ReactNode;
}

export function PopoverPanel({ label, anchor, onClose, className, children }: PopoverPanelProps) {
  const leftByUser = useRef(false);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={anchor as RefObject<HTMLElement>} />
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          sideOffset={6}
          collisionPadding={10}
          onInteractOutside={(event) => {
            // The anchor's own click handler closes the popover. Closing it here too would make that click reopen it.
            if (anchor.current?.contains(event.target as Node)) event.preventDefault();
            else leftByUser.current = true;
          }}
          onCloseAutoFocus={() => leftByUser.current || anchor.current?.focus()}
          className={clsx(
            'floating magnified max-h-[calc(var(--radix-popover-content-available-height)/var(--zoom,1))] max-w-[calc(var(--window-width)-20px)] overflow-auto p-3.5',
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
