import type { Position } from '@core/project/model';
import { pixels } from '../mark';
import { arrowLength, type NetworkGeometry, type ReturnLane } from './geometry';
import type { LayoutArc } from './layout';

/** An arc runs level, except in its bends: one S-curve between each two columns, or a lane between two bands. */
export interface Route {
  readonly start: Position;
  readonly bends: readonly (readonly [from: Position, to: Position, lane?: ReturnLane])[];
  readonly tip: Position;
}

const CLEARANCE = 1.5;

/** Each bend is as wide as it can be without a node or a caption in the rectangle that it spans. */
export function routeOf(geometry: NetworkGeometry, { from, to, via }: LayoutArc): Route {
  const { nodes, layout, crossings, returns, obstacles, style } = geometry;
  const start = { x: nodes[from].x + nodes[from].width / 2, y: nodes[from].y };
  const tip = { x: nodes[to].x - nodes[to].width / 2 - 1, y: nodes[to].y };
  const stops = [
    start,
    ...via.map((point) => crossings.get(point) as Position),
    { ...tip, x: tip.x - arrowLength(style) },
  ];
  const points = [layout.nodes[from], ...via, layout.nodes[to]];
  const columns = points.map(({ x }) => (layout.dense ? [] : obstacles[x]));
  const bends = stops.slice(1).map((next, place) => {
    const stop = stops[place];
    const lane = returns.get(points[place]);
    if (lane) return [stop, next, lane] as const;
    const [low, high] = [Math.min(stop.y, next.y), Math.max(stop.y, next.y)];
    let [left, right] = [stop.x, next.x];
    for (const box of columns[place]) {
      if (box.top < high && box.bottom > low) left = Math.max(left, box.right + CLEARANCE);
    }
    for (const box of columns[place + 1]) {
      if (box.top < high && box.bottom > low) right = Math.min(right, box.left - CLEARANCE);
    }
    return [
      { x: left, y: stop.y },
      { x: right, y: next.y },
    ] as const;
  });
  return { start, bends, tip };
}

const at = (x: number, y: number) => `${pixels(x)} ${pixels(y)}`;

const CORNER = 6;

/** From the height `from` round to the height `to`, by way of `x`. `side` is 1 for a turn on the right, else -1. */
function uTurn(x: number, from: number, to: number, side: number): string {
  const inner = x - side * CORNER;
  const corner = (y: number) => `C${at(x, y)} ${at(x, y)} `;
  return `H${pixels(inner)}${corner(from)}${at(x, from + CORNER)}V${pixels(to - CORNER)}${corner(to)}${at(inner, to)}`;
}

export function linePath({ start, bends, tip }: Route): string {
  const curves = bends.map(([from, to, lane]) => {
    if (lane) return uTurn(lane.right, from.y, lane.y, 1) + uTurn(lane.left, lane.y, to.y, -1);
    const pull = (to.x - from.x) * 0.4;
    return `H${pixels(from.x)}C${at(from.x + pull, from.y)} ${at(to.x - pull, to.y)} ${at(to.x, to.y)}`;
  });
  return `M${at(start.x, start.y)}${curves.join('')}H${pixels(tip.x - 3)}`;
}

export function headPath({ tip: { x, y } }: Route, length: number): string {
  return `M${at(x, y)}L${at(x - length, y - length * 0.42)}V${pixels(y + length * 0.42)}Z`;
}
