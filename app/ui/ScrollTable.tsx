import clsx from 'clsx';
import { type CSSProperties, lazy, type ReactNode, Suspense, useLayoutEffect, useRef } from 'react';
import { Table, type TableProps } from './Table';

const WindowedRows = lazy(async () => ({ default: (await import('./WindowedRows')).WindowedRows }));

interface ScrollTableProps<Row> extends TableProps<Row> {
  readonly label: string;
  readonly rowHeight: number;
  /** The index of the row to keep in view. By default it is the current row. */
  readonly scrollTo?: number;
  /** A longer table renders only the rows in view, so searching, copying and screen readers miss the others. */
  readonly maxUnwindowedRows?: number;
}

/** A table in a box that scrolls under its heading row. `className` styles the box. */
export function ScrollTable<Row>({
  rowHeight,
  current,
  scrollTo = current,
  maxUnwindowedRows = 250,
  className,
  ...table
}: ScrollTableProps<Row>) {
  const rowCount = table.rows.length;
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box || scrollTo === undefined) return;
    // Scroll by whole rows, so that the heading cuts none in half. If there is room, show the next row too.
    const room = box.clientHeight - (box.querySelector('thead')?.clientHeight ?? 0);
    const visible = Math.max(1, Math.floor(room / rowHeight));
    const first = Math.round(box.scrollTop / rowHeight);
    const wanted = Math.min(scrollTo, Math.max(first, scrollTo + (visible > 3 ? 2 : 1) - visible));
    // The margin lets the last rows scroll by whole rows too.
    const table = box.firstElementChild as HTMLElement;
    table.style.marginBottom = wanted > 0 ? `${room % rowHeight}px` : '';
    box.scrollTop = wanted * rowHeight;
  }, [scrollTo, rowHeight]);

  const windowed = (row: (index: number) => ReactNode) => (
    <Suspense fallback={<tr style={{ height: rowCount * rowHeight }} />}>
      <WindowedRows {...{ scroller, rowCount, rowHeight, row }} />
    </Suspense>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
    <div ref={scroller} tabIndex={0} className={clsx('mx-2.5 mb-1.5 min-h-0 flex-1 overflow-auto', className)}>
      <Table
        {...table}
        current={current}
        aria-rowcount={rowCount + 1}
        className="[&_tbody_tr]:h-(--row-height)"
        style={{ '--row-height': `${rowHeight}px` } as CSSProperties}
        renderRows={rowCount > maxUnwindowedRows ? windowed : undefined}
      />
    </div>
  );
}
