import { Explanation } from '@app/charts/prose/Prose';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

const FONT_SIZES = [19, 18, 17, 16, 15, 14, 13];

/** Keeps its height on a slide, so that the charts hold still. A long sentence gets smaller type. */
export function FittedExplanation({ children }: { children: ReactNode }) {
  const text = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    const paragraph = text.current as HTMLElement;
    for (const size of FONT_SIZES) {
      paragraph.style.fontSize = `${size}px`;
      if (paragraph.offsetHeight <= (paragraph.parentElement as HTMLElement).clientHeight - 4) break;
    }
  });
  return (
    <Explanation className="flex min-h-20 items-center presenting:h-17.5 presenting:min-h-0 presenting:py-0">
      <p ref={text} className="leading-[1.4] [&_.chip]:-my-0.5">
        {children}
      </p>
    </Explanation>
  );
}
