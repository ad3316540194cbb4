import clsx from 'clsx';
import { type KeyboardEvent, useMemo } from 'react';
import { highlight } from './highlight';

interface CodeEditorProps {
  readonly label: string;
  readonly code: string;
  /** From 1. */
  readonly faultyLine?: number;
  /** Without it the code is read-only. */
  readonly onChange?: (code: string) => void;
  /** Gives the box its height. */
  readonly className?: string;
}

const COLOURS = { comment: 'text-faint', keyword: 'text-accent', text: 'text-good', number: 'text-warn' };

/** Longer code stays plain, so that typing keeps up. */
const MAX_COLOURED_CHARACTERS = 40_000;

function coloured(code: string) {
  if (code.length > MAX_COLOURED_CHARACTERS) return code;
  let copied = 0;
  const parts = highlight(code).flatMap(({ start, end, kind }) => {
    const plain = code.slice(copied, start);
    copied = end;
    return [
      plain,
      <span key={start} className={COLOURS[kind]}>
        {code.slice(start, end)}
      </span>,
    ];
  });
  return [...parts, code.slice(copied)];
}

/** Enter keeps the indentation. Tab is left alone, so that the keyboard can leave the field. */
function indent(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const line = value.slice(0, selectionStart).split('\n').at(-1) ?? '';
  const margin = line.slice(0, line.length - line.trimStart().length) + (/[{[(]$/.test(line) ? '  ' : '');
  // Unlike setting the value, this keeps the browser's undo history.
  if (document.execCommand('insertText', false, `\n${margin}`)) event.preventDefault();
}

/** A transparent text area over a coloured copy of its text. */
export function CodeEditor({ label, code, faultyLine, onChange, className }: CodeEditorProps) {
  const text = useMemo(() => coloured(code), [code]);
  const numbers = code.split('\n').map((_, place) => place + 1);
  return (
    <div
      className={clsx(
        'scroll-py-3 scroll-pl-20 overflow-auto rounded-lg border border-edge bg-well font-mono text-[13px] leading-5 [tab-size:2] has-focus-visible:border-accent',
        className,
      )}
    >
      <div className="flex min-h-full w-max min-w-full">
        <pre aria-hidden className="sticky left-0 z-1 bg-well p-2 text-right text-faint select-none">
          {numbers.join('\n')}
        </pre>
        <div className="relative flex-1">
          {faultyLine && (
            <div className="absolute inset-x-0 h-lh bg-bad/20" style={{ top: `calc(0.5rem + ${faultyLine - 1}lh)` }} />
          )}
          <pre aria-hidden className="relative p-2 pr-6 forced-colors:invisible">
            {text}{' '}
          </pre>
          <textarea
            aria-label={label}
            className="absolute inset-0 size-full resize-none overflow-hidden p-2 text-[length:inherit]! whitespace-pre text-transparent caret-ink outline-none! selection:bg-accent/25"
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            readOnly={!onChange}
            value={code}
            onChange={({ target }) => onChange?.(target.value)}
            onKeyDown={onChange && indent}
          />
        </div>
      </div>
    </div>
  );
}
