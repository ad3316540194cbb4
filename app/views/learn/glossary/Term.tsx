import { Notation } from '@app/ui/Notation';
import { Popover } from '@app/ui/Popover';
import type { ReactNode } from 'react';
import { showLearn } from '../store';
import { TERMS, type TermId } from './terms';

/** A word that opens its definition. */
export function Term({ id, children }: { id: TermId; children: ReactNode }) {
  const { title, definition } = TERMS[id];
  return (
    <Popover
      label={title}
      className="w-80 text-sm leading-5.5"
      trigger={
        <button
          type="button"
          className="rounded-xs underline decoration-accent decoration-dotted decoration-[1.5px] underline-offset-4 hover:text-accent"
        >
          {children}
        </button>
      }
    >
      <b className="block font-semibold">{title}</b>
      <p className="mt-0.5 text-soft">
        <Notation>{definition}</Notation>
      </p>
      <button
        type="button"
        className="mt-1.5 h-6 font-medium text-accent hover:underline"
        onClick={() => showLearn('glossary', id)}
      >
        See it in the glossary
      </button>
    </Popover>
  );
}
