import {
  type ComponentProps,
  cloneElement,
  lazy,
  type ReactElement,
  type ReactNode,
  Suspense,
  useRef,
  useState,
} from 'react';

// Loaded on demand, because the positioning library would add a tenth to the main bundle.
const PopoverPanel = lazy(async () => ({ default: (await import('./PopoverPanel')).PopoverPanel }));

interface PopoverProps {
  readonly label: string;
  readonly trigger: ReactElement<ComponentProps<'button'>>;
  /** Without these, the popover keeps its own state. */
  readonly open?: boolean;
  readonly onOpenChange?: (open: boolean) => void;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Popover({ trigger, open: given, onOpenChange, ...panel }: PopoverProps) {
  const anchor = useRef<HTMLButtonElement>(null);
  const [own, setOwn] = useState(false);
  const open = given ?? own;
  const setOpen = onOpenChange ?? setOwn;
  return (
    <>
      {cloneElement(trigger, {
        ref: anchor,
        'aria-haspopup': 'dialog',
        'aria-expanded': open,
        onClick: () => setOpen(!open),
      })}
      {open && (
        <Suspense>
          <PopoverPanel {...panel} anchor={anchor} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
