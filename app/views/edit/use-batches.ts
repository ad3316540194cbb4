import { useProjectStore } from '@app/project/store';
import { useEffect, useState } from 'react';

/**
 * How many batches of a newly opened project to render: one more each frame once it is `ready`, so that no frame takes
 * long. After `total` batches it is Infinity, and edits show at once.
 */
export function useBatches(total: number, ready: boolean): number {
  const opened = useProjectStore((state) => state.opened);
  const [progress, setProgress] = useState({ opened, count: 0 });
  const count = progress.opened === opened ? progress.count : 0;
  useEffect(() => {
    if (!ready || count === Infinity) return;
    const frame = requestAnimationFrame(() => setProgress({ opened, count: count < total ? count + 1 : Infinity }));
    return () => cancelAnimationFrame(frame);
  }, [opened, count, total, ready]);
  return count;
}
