import { type Size, useSize } from '@app/ui/use-size';
import { type PlotOptions, plot } from '@observablehq/plot';
import clsx from 'clsx';
import { type PointerEvent, useLayoutEffect, useRef } from 'react';
import { ChartTable, type TableData } from './ChartTable';

interface PlotProps {
  /** The accessible name. */
  readonly label: string;
  /** The plot's numbers, unless a table or text beside it gives them. */
  readonly table?: () => TableData;
  /** Must be memoized: the plot is drawn again when it changes. */
  readonly options: (size: Size) => PlotOptions;
  /** Told the value under the pointer on a continuous x scale, and nothing when the mouse leaves. */
  readonly onPointX?: (x: number | undefined) => void;
  readonly onClickX?: (x: number) => void;
  /** Gives the box its size. */
  readonly className?: string;
}

const THEME = '--plot-background: var(--color-panel); font: inherit; overflow: visible; position: absolute';

/** An Observable Plot that fills its box. Import it only from views that load on demand. */
export function Plot({ label, table, options, onPointX, onClickX, className }: PlotProps) {
  const box = useRef<HTMLDivElement>(null);
  const drawn = useRef<ReturnType<typeof plot>>(undefined);
  const size = useSize(box);
  useLayoutEffect(() => {
    if (size.width === 0 || size.height === 0) return;
    const figure = plot({ ...size, style: THEME, ...options(size) });
    figure.setAttribute('aria-hidden', 'true');
    // A touch must not be lost when the element under it is drawn again.
    if (onPointX) figure.style.pointerEvents = 'none';
    box.current?.append(figure);
    drawn.current = figure;
    return () => figure.remove();
  }, [options, size, onPointX]);
  const xAt = ({ clientX, currentTarget }: PointerEvent) =>
    drawn.current
      ?.scale('x')
      ?.invert?.((clientX - currentTarget.getBoundingClientRect().left) / (currentTarget.currentCSSZoom ?? 1));
  const point = (event: PointerEvent) => onPointX?.(xAt(event));
  return (
    <div className={clsx('group/plot relative text-[11px] text-soft tabular-nums presenting:text-xs', className)}>
      <div
        ref={box}
        role="img"
        aria-label={label}
        className="absolute inset-0"
        onPointerDown={point}
        onPointerUp={(event) => event.button === 0 && onClickX?.(xAt(event))}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onPointX?.(undefined)}
      />
      {table && (
        <ChartTable
          subject="plot"
          tables={() => [table()]}
          className="absolute top-0 right-0 bg-panel opacity-0 group-hover/plot:opacity-100 focus-visible:opacity-100 pointer-coarse:opacity-100"
        />
      )}
    </div>
  );
}
