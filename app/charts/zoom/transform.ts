import type { Size } from '@app/ui/use-size';
import { clamp } from '@core/numbers';

/** The content is scaled by `k`, and then shifted by `x` and `y` pixels. */
export interface Transform {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export const IDENTITY: Transform = { k: 1, x: 0, y: 0 };

export interface ZoomLimits {
  readonly viewport: Size;
  readonly content: Size;
  /** The scale that shows everything. */
  readonly fitScale: number;
  readonly maxScale: number;
}

export const showsWhole = ({ k }: Transform, { fitScale }: ZoomLimits) => k <= fitScale * 1.001;

/** Shifts the content so that it leaves no gap at an edge, or centres it where it is smaller than the viewport. */
export function confined({ k, x, y }: Transform, { viewport, content }: ZoomLimits): Transform {
  const confine = (shift: number, room: number) => (room > 0 ? room / 2 : clamp(shift, room, 0));
  return { k, x: confine(x, viewport.width - k * content.width), y: confine(y, viewport.height - k * content.height) };
}

/** Zooms about a point of the viewport, by default its centre. */
export function scaledTo(
  now: Transform,
  scale: number,
  limits: ZoomLimits,
  [x, y] = [limits.viewport.width / 2, limits.viewport.height / 2],
): Transform {
  const k = clamp(scale, limits.fitScale, limits.maxScale);
  return confined({ k, x: x - ((x - now.x) * k) / now.k, y: y - ((y - now.y) * k) / now.k }, limits);
}

/** Pans a point of the content as near to the centre as the limits allow. */
export function centredOn({ k }: Transform, x: number, y: number, limits: ZoomLimits): Transform {
  return confined({ k, x: limits.viewport.width / 2 - k * x, y: limits.viewport.height / 2 - k * y }, limits);
}

/** A `share` of the way from one transform to another. */
export function between(from: Transform, to: Transform, share: number): Transform {
  const mix = (start: number, end: number) => start + share * (end - start);
  return { k: mix(from.k, to.k), x: mix(from.x, to.x), y: mix(from.y, to.y) };
}
