import { useSaveStatus } from '@app/project/saving/autosave';
import clsx from 'clsx';
import { Check, Ellipsis, TriangleAlert } from 'lucide-react';

const LOOKS = {
  saving: { icon: Ellipsis, text: 'Saving', hint: 'Saving in this browser' },
  saved: { icon: Check, text: 'Saved', hint: 'Saved in this browser' },
  failed: {
    icon: TriangleAlert,
    text: 'Not saved',
    hint: 'The browser did not store this project. Export it to keep it.',
  },
};

export function SaveIndicator() {
  const status = useSaveStatus();
  if (status === 'untouched') return null;
  const { icon: Icon, text, hint } = LOOKS[status];
  return (
    <span
      title={hint}
      className={clsx(
        'flex shrink-0 items-center gap-1 text-xs',
        status === 'failed' ? 'font-semibold text-bad' : 'text-faint sm:w-15',
      )}
    >
      <Icon aria-hidden className="size-3.5 shrink-0" />
      <span className="max-sm:sr-only">{text}</span>
    </span>
  );
}
