import { type D3ZoomEvent, select, ZoomTransform, zoom } from 'd3';
import { showsWhole, type Transform, type ZoomLimits } from './transform';

export interface Gestures {
  /** Tells where the next gesture starts from, and how far it may go. */
  update(transform: Transform, limits: ZoomLimits): void;
  stop(): void;
}

/** Drag to pan, pinch or Ctrl + wheel to zoom. A plain wheel still scrolls the page. */
export function watchGestures(element: HTMLElement, onZoom: (transform: Transform) => void): Gestures {
  let isWhole = true;
  let updating = false;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .filter((event: WheelEvent | TouchEvent) => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      return 'touches' in event ? !isWhole || event.touches.length > 1 : !isWhole && !event.button;
    })
    .wheelDelta(({ deltaY, deltaMode }: WheelEvent) =>
      Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.1 : 0.01))),
    )
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => updating || onZoom(transform));
  const selection = select(element).call(behaviour).on('dblclick.zoom', null);
  return {
    update(transform, limits) {
      const { viewport, content, fitScale, maxScale } = limits;
      isWhole = showsWhole(transform, limits);
      behaviour
        .extent([
          [0, 0],
          [viewport.width, viewport.height],
        ])
        .translateExtent([
          [0, 0],
          [content.width, content.height],
        ])
        .scaleExtent([fitScale, maxScale]);
      updating = true;
      selection.call(behaviour.transform, new ZoomTransform(transform.k, transform.x, transform.y));
      updating = false;
    },
    stop: () => void selection.on('.zoom', null),
  };
}
