import { IconButton } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { useKeys } from '@app/ui/keys';
import { Keyboard } from 'lucide-react';
import { useState } from 'react';

const KEYS: readonly [keys: string[], action: string][] = [
  [['→', 'Page Down'], 'Next step; in Risk, roll once'],
  [['←', 'Page Up'], 'Previous step'],
  [['Home', 'End'], 'First step, last step'],
  [['Space'], 'Play or pause'],
  [['Ctrl + wheel'], 'Zoom a chart; drag to pan'],
  [['Shift + arrow'], 'Pan the chart that has the focus'],
  [['G', 'B'], 'While presenting: let the room guess, blank the screen'],
  [['?'], 'This list'],
];

export function KeyHelp() {
  const [open, setOpen] = useState(false);
  useKeys({ '?': () => setOpen(true) });
  return (
    <>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" className="max-lg:hidden" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Keyboard shortcuts" className="w-md" onClose={() => setOpen(false)}>
          <dl className="grid grid-cols-[auto_1fr] items-center gap-x-5 gap-y-2">
            {KEYS.map(([keys, action]) => (
              <div key={action} className="contents">
                <dt className="flex gap-1">
                  {keys.map((key) => (
                    <kbd key={key} className="rounded-md border border-edge bg-well px-1.5 py-0.5 font-sans text-xs">
                      {key}
                    </kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}
