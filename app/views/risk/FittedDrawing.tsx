import { DrawingSvg } from '@app/charts/DrawingSvg';
import type { Drawing } from '@app/charts/drawing';
import { type Size, useSize } from '@app/ui/use-size';
import { type ReactNode, useRef } from 'react';

interface FittedDrawingProps<Drawn> {
  readonly label: string;
  readonly draw: (size: Size) => Drawn;
  /** Controls that lie over the drawing. */
  readonly children?: (drawing: Drawn) => ReactNode;
}

/** A drawing that fills the rest of its panel. */
export function FittedDrawing<Drawn extends Drawing>({ label, draw, children }: FittedDrawingProps<Drawn>) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const drawing = size.width > 0 && size.height > 0 && draw(size);
  return (
    <div ref={box} className="relative mx-2 mb-1.5 min-h-0 flex-1 tabular-nums *:absolute">
      {drawing && <DrawingSvg {...{ drawing, label }} />}
      {drawing && children?.(drawing)}
    </div>
  );
}
