import type { Gestures } from './gestures';
import { showsWhole, type Transform, type ZoomLimits } from './transform';

/**
 * `watchGestures`, whose code is fetched once the chart can be dragged, or at the first pinch or Ctrl + wheel.
 * That first gesture is held, and played when the code has arrived.
 */
export function watchGesturesLazily(element: HTMLElement, onZoom: (transform: Transform) => void): Gestures {
  const waiting = new AbortController();
  let gestures: Gestures | undefined;
  let latest: [Transform, ZoomLimits] | undefined;
  let held: Event[] = [];

  const start = async () => {
    const { watchGestures } = await import('./gestures');
    if (waiting.signal.aborted) return;
    waiting.abort();
    gestures = watchGestures(element, onZoom);
    if (latest) gestures.update(...latest);
    for (const event of held.splice(0)) element.dispatchEvent(event);
  };
  // Without the code, the buttons and keys still zoom and pan.
  const load = () => start().catch(() => waiting.abort());
  const hold = (event: Event) => {
    event.preventDefault();
    held.push(event);
    load();
  };
  const options = { signal: waiting.signal, passive: false };
  element.addEventListener('wheel', (event) => (event.ctrlKey || event.metaKey) && hold(event), options);
  element.addEventListener('touchstart', (event) => event.touches.length > 1 && hold(event), options);
  for (const type of ['touchend', 'touchcancel'])
    element.addEventListener(
      type,
      () => {
        held = [];
      },
      options,
    );

  return {
    update(transform, limits) {
      latest = [transform, limits];
      if (gestures) gestures.update(transform, limits);
      else if (!waiting.signal.aborted && !showsWhole(transform, limits)) load();
    },
    stop() {
      waiting.abort();
      gestures?.stop();
    },
  };
}
