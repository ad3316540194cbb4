import { useIsSlide, usePresent } from '@app/project/present';
import { useSize } from '@app/ui/use-size';
import { type CSSProperties, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { PlaybackControls } from '../PlaybackControls';
import { paginate } from './paginate';

const MARGIN = 4;

/** The largest parts of `element` that fit on a page. */
function blocksOf(element: Element, height: number): Element[] {
  return [...element.children].flatMap((child) => {
    const { display, position } = getComputedStyle(child);
    if (display === 'none' || position === 'fixed' || child.matches('.sr-only')) return [];
    const isTooTall = child.getBoundingClientRect().height > height && !child.matches('p, svg');
    return display === 'contents' || isTooTall ? blocksOf(child, height) : child;
  });
}

/** On a slide, shows content that would scroll as pages, which the clicker turns. `name` identifies the content. */
export function Pages({ name, children }: { name: string; children: ReactNode }) {
  const isSlide = useIsSlide();
  const wanted = usePresent(({ page }) => (page.of === name ? page.step : 0));
  const box = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const { height } = useSize(box);
  const [count, setCount] = useState(1);

  useLayoutEffect(() => {
    const root = content.current;
    if (!isSlide || !root || height === 0) return;
    const showAll = () => {
      for (const element of root.querySelectorAll('[data-off-page]')) element.removeAttribute('data-off-page');
      root.style.top = '';
    };
    const showPage = () => {
      showAll();
      if (root.offsetHeight <= height + 1) return setCount(1);
      // Client rectangles are in the screen's pixels, and styles in the slide's.
      const frame = root.getBoundingClientRect();
      const zoom = frame.height / root.offsetHeight;
      const room = (height - 2 * MARGIN) * zoom;
      const elements = blocksOf(root, room);
      const blocks = elements.map((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return { top: top - frame.top, bottom: bottom - frame.top, isHeading: element.matches('h2, h3') };
      });
      const pages = paginate(blocks, room);
      const page = pages[Math.min(wanted, pages.length - 1)];
      for (const [index, element] of elements.entries())
        element.toggleAttribute('data-off-page', !page.blocks.has(index));
      if (page) root.style.top = `${MARGIN - page.top / zoom}px`;
      setCount(Math.max(1, pages.length));
    };
    showPage();
    const resizes = new ResizeObserver(showPage);
    const changes = new MutationObserver(showPage);
    resizes.observe(root);
    changes.observe(root, { childList: true, subtree: true });
    return () => {
      resizes.disconnect();
      changes.disconnect();
      showAll();
    };
  }, [isSlide, height, wanted]);

  const step = Math.min(wanted, count - 1);
  return (
    <>
      <div ref={box} className="flex min-h-0 flex-1 flex-col presenting:block presenting:overflow-clip">
        <div
          ref={content}
          // For a block that fills a page. One pixel less, so that rounding never splits it.
          style={{ '--page-height': `${height - 2 * MARGIN - 1}px` } as CSSProperties}
          className="relative flex min-h-0 flex-1 flex-col presenting:min-h-full **:data-off-page:invisible"
        >
          {children}
        </div>
      </div>
      {isSlide && count > 1 && (
        <div className="toolbar border-t border-b-0">
          <PlaybackControls
            step={step}
            last={count - 1}
            position={`Page ${step + 1} of ${count}`}
            onStep={(to) => usePresent.setState({ page: { of: name, step: Math.min(to, count - 1) } })}
          />
        </div>
      )}
    </>
  );
}
