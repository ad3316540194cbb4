import { prefersStillness } from '@app/ui/motion';
import { easeCubicInOut } from 'd3';
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Gestures } from './gestures';
import { watchGesturesLazily } from './lazy-gestures';
import {
  between,
  centredOn,
  confined,
  IDENTITY,
  scaledTo,
  showsWhole,
  type Transform,
  type ZoomLimits,
} from './transform';

/** Charts of one size that share a link zoom and pan as one. */
export type ZoomLink = Set<(transform: Transform) => void>;

export interface ZoomOptions extends ZoomLimits {
  readonly link?: ZoomLink;
  /** The scale to open at. */
  readonly readableScale: number;
  /** Moves smoothly, unless the user has asked for less motion. */
  readonly smooth: boolean;
}

export interface Zoom {
  readonly transform: Transform;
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

const GLIDE_MILLISECONDS = 250;

interface ZoomState {
  transform: Transform;
  limits: ZoomLimits;
  /** What to show when the content or the viewport changes. After the user has zoomed in, the view stays. */
  wanted: 'readable' | 'whole' | 'same';
  gestures?: Gestures;
  /** The request for the next frame of a glide. */
  glide: number;
  restTimer?: ReturnType<typeof setTimeout>;
}

/** Zooms and pans a chart, by gesture, key and button. */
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
  const limits: ZoomLimits = useMemo(
    () => ({
      viewport: { width, height },
      content: { width: content.width, height: content.height },
      fitScale,
      maxScale,
    }),
    [width, height, content.width, content.height, fitScale, maxScale],
  );
  const [transform, setTransform] = useState(IDENTITY);
  const state = useRef<ZoomState>({ transform, limits, wanted: 'readable', glide: 0 }).current;

  const { show, moveTo } = useMemo(() => {
    const show = (next: Transform) => {
      cancelAnimationFrame(state.glide);
      state.transform = next;
      state.gestures?.update(next, state.limits);
      setTransform(next);
    };
    const moveTo = (next: Transform) => {
      if (next === state.transform) return;
      show(next);
      state.wanted = showsWhole(next, state.limits) ? 'whole' : 'same';
      // Marks do not glide to their new places while the whole chart moves.
      element.current?.setAttribute('data-zooming', '');
      clearTimeout(state.restTimer);
      state.restTimer = setTimeout(() => element.current?.removeAttribute('data-zooming'), 150);
      for (const follow of link ?? []) follow(next);
    };
    return { show, moveTo };
  }, [element, state, link]);

  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const pan = (event: KeyboardEvent) => {
      if (!event.shiftKey || !Object.hasOwn(PAN_KEYS, event.key)) return;
      event.preventDefault();
      const { k, x, y } = state.transform;
      const [across, down] = PAN_KEYS[event.key];
      moveTo(
        confined(
          { k, x: x + (across * target.clientWidth) / 4, y: y + (down * target.clientHeight) / 4 },
          state.limits,
        ),
      );
    };
    target.addEventListener('keydown', pan);
    state.gestures = watchGesturesLazily(target, moveTo);
    link?.add(moveTo);
    return () => {
      link?.delete(moveTo);
      state.gestures?.stop();
      target.removeEventListener('keydown', pan);
      cancelAnimationFrame(state.glide);
    };
  }, [element, state, link, moveTo]);

  useLayoutEffect(() => {
    state.limits = limits;
    if (limits.viewport.width === 0) return;
    const scales = { readable: readableScale, whole: limits.fitScale, same: state.transform.k };
    show(scaledTo(state.transform, scales[state.wanted], limits, [0, 0]));
  }, [state, show, limits, readableScale]);

  const actions = useMemo(() => {
    const glideTo = (goal: Transform) => {
      if (!smooth || prefersStillness()) return moveTo(goal);
      const [from, began] = [state.transform, performance.now()];
      cancelAnimationFrame(state.glide);
      state.glide = requestAnimationFrame(function draw() {
        const share = (performance.now() - began) / GLIDE_MILLISECONDS;
        moveTo(share < 1 ? between(from, goal, easeCubicInOut(share)) : goal);
        if (share < 1) state.glide = requestAnimationFrame(draw);
      });
    };
    return {
      scaleBy: (factor: number) => glideTo(scaledTo(state.transform, state.transform.k * factor, state.limits)),
      fit: () => glideTo(scaledTo(state.transform, fitScale, state.limits)),
      reveal(x: number, y?: number) {
        const now = state.transform;
        if (width === 0 || showsWhole(now, state.limits)) return;
        const inside = (at: number, length: number) => at > length * 0.15 && at < length * 0.85;
        const inSight = inside(now.x + now.k * x, width) && (y === undefined || inside(now.y + now.k * y, height));
        if (!inSight) glideTo(centredOn(now, x, y ?? 0, state.limits));
      },
    };
  }, [state, moveTo, width, height, fitScale, smooth]);

  const wantsWhole = state.wanted === 'whole' || (state.wanted === 'readable' && readableScale <= fitScale);
  return { transform, isFitted: wantsWhole || showsWhole(transform, limits), ...actions };
}
