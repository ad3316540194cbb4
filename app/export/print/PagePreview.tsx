import { useSize } from '@app/ui/use-size';
import { type ReactNode, useRef } from 'react';
import { PAGE_MARGIN, PAPERS, type PageFormat } from './paper';
import './print.css';

/** Previews a printed page, scaled down to the available width. */
export function PagePreview({ paper, orientation, children }: PageFormat & { children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box).width;
  const sheet = useRef<HTMLDivElement>(null);
  const filled = useSize(sheet).height;
  const upright = PAPERS[paper];
  const { width, height } = orientation === 'portrait' ? upright : { width: upright.height, height: upright.width };
  const scale = Math.min(1, room / width);
  // Uses `scale` because under CSS `zoom` WebKit enforces a minimum font size.
  return (
    <div ref={box} className="min-w-0 contain-inline-size">
      <div className="relative mx-auto" style={{ width: width * scale, height: filled * scale }}>
        <div
          ref={sheet}
          className="paper absolute origin-top-left shadow-md ring-1 ring-black/10 *:mx-auto"
          style={{ width, minHeight: height, padding: PAGE_MARGIN, scale }}
        >
          {room > 0 && children}
        </div>
      </div>
    </div>
  );
}
