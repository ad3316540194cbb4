import type { Position } from '@core/project/model';
import { CARD } from './positions';

export const ARROW = 9;

type Curve = readonly [Position, Position, Position, Position];

/** A curve that is horizontal at both ends. An arc that runs backwards dips below the cards that it passes. */
function curve(from: Position, to: Position): Curve {
  const back = to.x < from.x - 10;
  const reach = back ? 90 : Math.max(16, (to.x - from.x) / 2);
  const dip = back && Math.abs(to.y - from.y) < CARD.height * 1.5 ? CARD.height * 1.4 : 0;
  return [from, { x: from.x + reach, y: from.y + dip }, { x: to.x - reach, y: to.y + dip }, to];
}

/** One curve for each gap between columns. The arc runs level through the columns at `via`. */
function curvesOf(source: Position, tip: Position, via: readonly Position[]): Curve[] {
  const starts = [source, ...via.map(({ x, y }) => ({ x: x + CARD.width / 2, y }))];
  const ends = [...via.map(({ x, y }) => ({ x: x - CARD.width / 2, y })), { x: tip.x - ARROW, y: tip.y }];
  return starts.map((start, place) => curve(start, ends[place]));
}

export function arcPath(source: Position, tip: Position, via: readonly Position[] = []): string {
  const at = ({ x, y }: Position) => `${x} ${y}`;
  return curvesOf(source, tip, via)
    .map(([start, ...rest], place) => `${place === 0 ? 'M' : 'L'}${at(start)}C${rest.map(at).join(' ')}`)
    .join('');
}

function pointOn([a, b, c, d]: Curve, t: number): Position {
  const along = (axis: 'x' | 'y') =>
    (1 - t) ** 3 * a[axis] + 3 * (1 - t) ** 2 * t * b[axis] + 3 * (1 - t) * t ** 2 * c[axis] + t ** 3 * d[axis];
  return { x: along('x'), y: along('y') };
}

export const LABEL_LINE = 17;
const LABEL_WIDTH = 56;
const PLACES_ON_CURVE = [0.5, 0.35, 0.65, 0.2, 0.8];

/** Places the labels of arcs one by one, each as near its arc's middle as the cards and the earlier labels allow. */
export function labelPlacer(cards: readonly Position[]) {
  const taken = cards.map(({ x, y }) => ({ x: x + CARD.width / 2, y: y + CARD.height / 2, ...CARD }));
  return (from: Position, to: Position, via: readonly Position[] = [], lines = 1): Position => {
    const height = lines * LABEL_LINE;
    const curves = curvesOf(
      { x: from.x + CARD.width, y: from.y + CARD.height / 2 },
      { x: to.x, y: to.y + CARD.height / 2 },
      via,
    );
    const places = [...via, ...PLACES_ON_CURVE.map((t) => pointOn(curves[0], t))];
    const isFree = ({ x, y }: Position) =>
      taken.every(
        (box) => 2 * Math.abs(box.x - x) >= box.width + LABEL_WIDTH || 2 * Math.abs(box.y - y) >= box.height + height,
      );
    const place = places.find(isFree) ?? places[0];
    taken.push({ ...place, width: LABEL_WIDTH, height });
    return place;
  };
}
