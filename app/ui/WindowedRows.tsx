import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';

export interface RowsProps {
  readonly rowCount: number;
  readonly rowHeight: number;
  /** Must return a keyed `tr`. */
  readonly row: (index: number) => ReactNode;
}

/** Only the rows that `scroller` has in sight, between two spacers. */
export function WindowedRows({
  scroller,
  rowCount,
  rowHeight,
  row,
}: RowsProps & { scroller: RefObject<HTMLElement | null> }) {
  // A parent's ref is set only after its children have mounted.
  const [box, setBox] = useState(scroller.current);
  useEffect(() => setBox(scroller.current), [scroller]);
  const rows = useVirtualizer({
    enabled: box !== null,
    count: rowCount,
    estimateSize: () => rowHeight,
    getScrollElement: () => box,
    initialOffset: () => scroller.current?.scrollTop ?? 0,
    overscan: 8,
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
