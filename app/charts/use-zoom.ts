import { prefersStillness } from '@app/ui/motion';
import type { Size } from '@app/ui/use-size';
import { type D3ZoomEvent, interpolateArray, select, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3';
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';

/** Charts of one size that share a link zoom and pan as one. */
export type ZoomLink = Set<(transform: ZoomTransform) => void>;

export interface ZoomOptions {
  readonly link?: ZoomLink;
  readonly viewport: Size;
  readonly content: Size;
  /** The scale that shows everything. */
  readonly fitScale: number;
  /** The scale to open at. */
  readonly readableScale: number;
  readonly maxScale: number;
  /** Moves smoothly, unless the user has asked for less motion. */
  readonly smooth: boolean;
}

export interface Zoom {
  readonly transform: ZoomTransform;
  readonly isFitted: boolean;
  scaleBy(factor: number): void;
  fit(): void;
  /** Pans to a point of the content if it lies outside the viewport or near its edge. */
  reveal(x: number, y?: number): void;
}

/** Shift + arrow pans, since the arrows alone step through the run. */
const PAN_KEYS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Drag to pan, pinch or Ctrl + wheel to zoom. A plain wheel still scrolls the page. */
export function useZoom(element: RefObject<HTMLElement | null>, options: ZoomOptions): Zoom {
  const {
    viewport: { width, height },
    content,
    fitScale,
    readableScale,
    maxScale,
    link,
    smooth,
  } = options;
  const [transform, setTransform] = useState(zoomIdentity);
  // By default a pan zooms out on its way, which lays every label out anew in each frame.
  const behaviour = useMemo(() => zoom<HTMLElement, unknown>().clickDistance(4).interpolate(interpolateArray), []);

  /** What to show when the content or the viewport changes. After the user has zoomed in, the view stays. */
  const wanted = useRef<'readable' | 'whole' | 'same'>('readable');
  const resizing = useRef(false);

  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const isWhole = () => zoomTransform(target).k <= behaviour.scaleExtent()[0] * 1.001;
    behaviour
      .filter((event: WheelEvent | TouchEvent) => {
        if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
        return 'touches' in event ? !isWhole() || event.touches.length > 1 : !isWhole() && !event.button;
      })
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) =>
        Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.1 : 0.01))),
      )
      .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => {
        setTransform(event.transform);
        if (resizing.current) return;
        wanted.current = isWhole() ? 'whole' : 'same';
        target.setAttribute('data-zooming', '');
        for (const follow of link ?? []) follow(event.transform);
      })
      .on('end', () => setTimeout(() => target.removeAttribute('data-zooming'), 60));
    const selection = select(target).call(behaviour).on('dblclick.zoom', null);
    selection.on('keydown.zoom', (event: KeyboardEvent) => {
      if (!event.shiftKey || !Object.hasOwn(PAN_KEYS, event.key)) return;
      event.preventDefault();
      const [x, y] = PAN_KEYS[event.key].map((way) => way / (4 * zoomTransform(target).k));
      selection.call(behaviour.translateBy, x * target.clientWidth, y * target.clientHeight);
    });
    const follow = (next: ZoomTransform) => {
      if (zoomTransform(target) !== next) selection.call(behaviour.transform, next);
    };
    link?.add(follow);
    return () => {
      link?.delete(follow);
      selection.interrupt().on('.zoom', null);
    };
  }, [element, behaviour, link]);

  useLayoutEffect(() => {
    if (!element.current || width === 0) return;
    behaviour
      .extent([
        [0, 0],
        [width, height],
      ])
      .translateExtent([
        [0, 0],
        [content.width, content.height],
      ])
      .scaleExtent([fitScale, maxScale]);
    const scales = { readable: readableScale, whole: fitScale, same: zoomTransform(element.current).k };
    resizing.current = true;
    select(element.current).call(behaviour.scaleTo, scales[wanted.current], [0, 0]);
    resizing.current = false;
  }, [element, behaviour, width, height, content.width, content.height, fitScale, readableScale, maxScale]);

  const actions = useMemo(() => {
    const glide = () => {
      const selection = select(element.current as HTMLElement);
      return smooth && !prefersStillness() ? selection.transition().duration(250) : selection;
    };
    return {
      scaleBy: (factor: number) => void behaviour.scaleBy(glide(), factor),
      fit: () => void behaviour.scaleTo(glide(), fitScale),
      reveal(x: number, y?: number) {
        if (!element.current || width === 0) return;
        const now = zoomTransform(element.current);
        const inside = (at: number, length: number) => at > length * 0.15 && at < length * 0.85;
        const inSight = inside(now.applyX(x), width) && (y === undefined || inside(now.applyY(y), height));
        if (now.k > fitScale * 1.001 && !inSight) behaviour.translateTo(glide(), x, y ?? 0);
      },
    };
  }, [element, behaviour, width, height, fitScale, smooth]);

  const showsWhole = wanted.current === 'whole' || (wanted.current === 'readable' && readableScale <= fitScale);
  return { transform, isFitted: showsWhole || transform.k <= fitScale * 1.001, ...actions };
}
