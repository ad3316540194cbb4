import { openFile } from '@app/project/open-file';
import { useEffect, useState } from 'react';

/** Opens a file dropped anywhere on the page. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: controller.signal },
      );
    onFiles('dragover', () => setHovering(true));
    onFiles('dragleave', ({ relatedTarget }) => setHovering(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setHovering(false);
      const file = dataTransfer?.files[0];
      if (file) openFile(file);
    });
    return () => controller.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-tint/90 text-xl font-semibold text-accent">
      Drop a project file to open it
    </div>
  );
}
