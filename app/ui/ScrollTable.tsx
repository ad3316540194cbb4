import { range } from '@core/numbers';
import clsx from 'clsx';
import { type CSSProperties, lazy, type ReactNode, Suspense, useLayoutEffect, useRef } from 'react';
import type { RowsProps } from './WindowedRows';

const WindowedRows = lazy(async () => ({ default: (await import('./WindowedRows')).WindowedRows }));

interface ScrollTableProps extends RowsProps {
  readonly label: string;
  /** The cells of the heading row. */
  readonly head: ReactNode;
  /** The row to keep in sight. */
  readonly current?: number;
  /** Up to here every row is on the page, where searching, copying and screen readers find it. */
  readonly mostWholeRows?: number;
  readonly className?: string;
}

export function ScrollTable({
  label,
  head,
  rowCount,
  rowHeight,
  row,
  current,
  mostWholeRows = 250,
  className,
}: ScrollTableProps) {
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || current === undefined) return;
    // Whole rows under the sticky heading, and one more below the current row where there is room.
    const visible = Math.max(
      1,
      Math.floor((box.clientHeight - (box.querySelector('thead')?.clientHeight ?? 0)) / rowHeight),
    );
    const first = Math.round(box.scrollTop / rowHeight);
    const wanted = Math.min(current, Math.max(first, current + (visible > 3 ? 2 : 1) - visible));
    box.scrollTop = wanted * rowHeight;
  }, [current, rowHeight]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
    <div ref={scroller} tabIndex={0} className={clsx('mx-2.5 mb-1.5 min-h-0 flex-1 overflow-auto', className)}>
      <table
        aria-label={label}
        aria-rowcount={rowCount + 1}
        className="data-table [&_tbody_tr]:h-(--row-height)"
        style={{ '--row-height': `${rowHeight}px` } as CSSProperties}
      >
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>
          {rowCount > mostWholeRows ? (
            <Suspense fallback={<tr style={{ height: rowCount * rowHeight }} />}>
              <WindowedRows {...{ scroller, rowCount, rowHeight, row }} />
            </Suspense>
          ) : (
            range(rowCount).map(row)
          )}
        </tbody>
      </table>
    </div>
  );
}
