import { isServed } from '@app/ui/host';

/** Warns that a link opens for nobody else, if the app runs from a disk or a server on this computer. */
export function LocalCopyNote() {
  if (isServed() && !['localhost', '127.0.0.1', '[::1]'].includes(location.hostname)) return null;
  return (
    <p className="basis-full rounded-lg bg-warn-tint px-3 py-2 text-[13px] text-warn">
      This copy of Makespan Lab runs on your computer alone. Others can put the part from # on after the address of
      their own copy.
    </p>
  );
}
