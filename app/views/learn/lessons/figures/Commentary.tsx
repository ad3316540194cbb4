import { Explanation } from '@app/charts/prose/Prose';
import { createContext, type ReactNode, use } from 'react';
import { createPortal } from 'react-dom';

/** The free room under a part's text, on a screen that has some. */
export const CommentarySlot = createContext<HTMLElement | null>(null);

/** Says what a figure shows now. It stands under the part's text if it can, so that the charts keep their height. */
export function Commentary({ children }: { children: ReactNode }) {
  const slot = use(CommentarySlot);
  const explanation = (
    <Explanation className="min-h-16.5 text-sm! leading-6! @max-md:order-last presenting:min-h-11.5 presenting:py-0.5 presenting:text-[13px]! presenting:leading-5!">
      {children}
    </Explanation>
  );
  return slot ? createPortal(explanation, slot) : explanation;
}
