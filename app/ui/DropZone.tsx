import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

interface DropZoneProps {
  readonly onDrop: (data: DataTransfer) => void;
  /** Takes the files before any drop zone that lacks this flag. */
  readonly capture?: boolean;
  /** Shown while files are dragged over the page. */
  readonly children: ReactNode;
}

/** Accepts files that are dropped anywhere on the page. */
export function DropZone({ onDrop, capture = false, children }: DropZoneProps) {
  const [hovering, setHovering] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    const { type, dataTransfer, relatedTarget } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    setHovering(type === 'dragover' || (type === 'dragleave' && relatedTarget !== null));
    if (type === 'drop') onDrop(dataTransfer);
  });
  useEffect(() => {
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, handle, { capture, signal: controller.signal });
    }
    return () => controller.abort();
  }, [capture]);
  if (!hovering) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-tint/90 p-6 text-center text-xl font-semibold text-accent">
      {children}
    </div>
  );
}
