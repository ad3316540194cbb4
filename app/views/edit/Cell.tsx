import { editDraft, useProjectStore } from '@app/project/store';
import type { Draft } from '@core/project/draft';
import clsx from 'clsx';
import { type ComponentProps, useState } from 'react';

interface CellProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  readonly fault?: string;
  /**
   * Applies the text to the draft as it was before the first keystroke, so that half-typed text has no lasting effect.
   */
  readonly apply: (draft: Draft, text: string) => Draft;
  readonly onTyped?: (draft: Draft, text: string) => void;
}

interface Typing {
  readonly text: string;
  readonly gesture: { readonly base: Draft };
  readonly result: Draft;
}

/** A text field that edits the draft with every keystroke. All typing until it is left is one undo step. */
export function Cell({ label, value, fault, apply, onTyped, className, onBlur, ...props }: CellProps) {
  const [lastTyping, setTyping] = useState<Typing>();
  // After an undo or any other edit, the cell shows the draft's value instead of the typed text.
  const typing = useProjectStore(({ draft }) => (lastTyping?.result === draft ? lastTyping : undefined));

  const type = (text: string) => {
    const gesture = typing?.gesture ?? { base: useProjectStore.getState().draft };
    const result = apply(gesture.base, text);
    editDraft(() => result, gesture);
    setTyping({ text, gesture, result });
    onTyped?.(gesture.base, text);
  };

  return (
    <input
      aria-label={label}
      aria-invalid={fault !== undefined}
      aria-description={fault}
      title={fault}
      autoComplete="off"
      spellCheck={false}
      className={clsx('cell', className)}
      value={typing?.text ?? value}
      onChange={({ target }) => type(target.value)}
      onFocus={({ target }) => target.select()}
      onMouseDown={(event) => {
        // WebKit would put the caret where the click is, after the focus has selected the text.
        if (event.currentTarget === document.activeElement) return;
        event.preventDefault();
        event.currentTarget.focus();
      }}
      onKeyDown={({ key }) => {
        if (key !== 'Escape' || !typing) return;
        editDraft(() => typing.gesture.base, typing.gesture);
        setTyping(undefined);
      }}
      onBlur={(event) => {
        setTyping(undefined);
        onBlur?.(event);
      }}
      {...props}
    />
  );
}
