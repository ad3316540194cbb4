import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';

interface WindowedRowsProps {
  readonly scroller: RefObject<HTMLElement | null>;
  readonly rowCount: number;
  readonly rowHeight: number;
  readonly row: (index: number) => ReactNode;
}

/** Renders the rows that are in view in `scroller`. Two empty rows take up the height of the others. */
export function WindowedRows({ scroller, rowCount, rowHeight, row }: WindowedRowsProps) {
  // A parent's ref is set only after its children have mounted.
  const [box, setBox] = useState(scroller.current);
  useEffect(() => setBox(scroller.current), [scroller]);
  const rows = useVirtualizer({
    enabled: box !== null,
    count: rowCount,
    estimateSize: () => rowHeight,
    getScrollElement: () => box,
    initialOffset: () => scroller.current?.scrollTop ?? 0,
    overscan: 3,
    useFlushSync: false,
  })
    .getVirtualItems()
    .map(({ index }) => index);
  const spacer = (count: number) => count > 0 && <tr aria-hidden tabIndex={-1} style={{ height: count * rowHeight }} />;
  return (
    <>
      {spacer(rows[0])}
      {rows.map(row)}
      {spacer(rowCount - 1 - (rows.at(-1) ?? -1))}
    </>
  );
}
