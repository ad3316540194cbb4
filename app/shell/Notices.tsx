import { Button, IconButton } from '@app/ui/Button';
import { dismiss, useNotices } from '@app/ui/notices';
import clsx from 'clsx';
import { X } from 'lucide-react';

const EDGES = { error: 'border-l-bad', warning: 'border-l-warn', info: 'border-l-accent' };

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="pointer-events-none fixed inset-x-2.5 bottom-24 z-50 flex flex-col items-center gap-2 desk:bottom-5">
      {notices.map((notice) => (
        <div
          key={notice.text}
          role={notice.tone === 'info' ? 'status' : 'alert'}
          className={clsx(
            'floating pointer-events-auto flex max-w-full items-center gap-3 border-l-4 py-2.5 pr-2.5 pl-4 sm:max-w-2xl',
            EDGES[notice.tone],
          )}
        >
          <div className="min-w-0 wrap-anywhere">
            {notice.title && <p className="font-semibold">{notice.title}</p>}
            <p>{notice.text}</p>
          </div>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" look="quiet" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
