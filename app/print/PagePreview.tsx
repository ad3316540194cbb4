import { useSize } from '@app/ui/use-size';
import { type ReactNode, useRef } from 'react';
import { PAGE_MARGIN, PAPERS, type PageFormat } from './paper';
import './print.css';

/** A page on its paper, shrunk to the width there is. */
export function PagePreview({ paper, orientation, children }: PageFormat & { children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box).width;
  const upright = PAPERS[paper];
  const { width, height } = orientation === 'portrait' ? upright : { width: upright.height, height: upright.width };
  return (
    <div ref={box} className="min-w-0 contain-inline-size">
      {room > 0 && (
        <div
          className="paper mx-auto shadow-md ring-1 ring-black/10 *:mx-auto"
          style={{ width, minHeight: height, padding: PAGE_MARGIN, zoom: Math.min(1, room / width) }}
        >
          {children}
        </div>
      )}
    </div>
  );
}
