import clsx from 'clsx';
import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface PopoverProps extends Pick<Radix.PopoverProps, 'open' | 'onOpenChange'> {
  readonly label: string;
  readonly trigger: ReactElement;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Popover({ label, trigger, className, children, ...state }: PopoverProps) {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          sideOffset={6}
          collisionPadding={10}
          className={clsx(
            'floating max-h-(--radix-popover-content-available-height) max-w-[calc(100vw-20px)] overflow-auto p-3.5',
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
