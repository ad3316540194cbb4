import { formatNumber } from '@core/text';
import clsx from 'clsx';

const MAX_SHOWN = 200;

export function NoteList({ notes, className }: { readonly notes: readonly string[]; readonly className?: string }) {
  return (
    <ul
      aria-label="Assumed or left out"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className={clsx('list-disc overflow-y-auto pl-5 wrap-anywhere marker:text-faint', className)}
    >
      {[...new Set(notes.slice(0, MAX_SHOWN))].map((note) => (
        <li key={note}>{note}</li>
      ))}
      {notes.length > MAX_SHOWN && <li>and {formatNumber(notes.length - MAX_SHOWN)} more</li>}
    </ul>
  );
}
