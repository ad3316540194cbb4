import { formatNumber } from '@core/text';

const MAX_SHOWN = 200;

/** Skipped files, notes on files or failed trials. */
export function Messages({ label, messages }: { label: string; messages: readonly string[] }) {
  return (
    <ul
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="max-h-36 space-y-1 overflow-y-auto rounded-lg bg-warn-tint px-3 py-2 text-[13px] text-warn wrap-anywhere"
    >
      {messages.slice(0, MAX_SHOWN).map((message) => (
        <li key={message}>{message}</li>
      ))}
      {messages.length > MAX_SHOWN && <li>and {formatNumber(messages.length - MAX_SHOWN)} more</li>}
    </ul>
  );
}
