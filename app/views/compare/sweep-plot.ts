import { BAND_OPACITY, OPTIMUM_STYLE, seriesStyle } from '@app/charts/series';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import { findAnomalies, type SweepPoint } from '@core/search/capacity-sweep';
import { formatExact, formatNumber } from '@core/text';
import { areaY, dot, gridY, line, link, type PlotOptions, ruleX, text } from '@observablehq/plot';
import { ticks } from 'd3-array';
import { isProven } from './explain-sweep';

/** The capacities that the plot points out. */
interface Marked {
  /** The open project's. */
  readonly current: number;
  /** The one that the legend reads off. */
  readonly shown: number;
  /** That of the variant on `side`. */
  readonly picked: number;
  readonly side: string;
}

export function sweepPlot(
  points: readonly SweepPoint[],
  { current, shown, picked, side }: Marked,
  size: Size,
): PlotOptions {
  const x = 'capacity';
  const [left, right] = [points[0].capacity, Math.max(current, points[points.length - 1].capacity)];
  const low = minOf(points, ({ lower }) => lower);
  const high = maxOf(points, ({ upper, makespans }) => Math.max(upper, ...makespans), low + 1);
  const isWhole = points.every(({ lower, upper, makespans }) => [lower, upper, ...makespans].every(Number.isInteger));
  const yTicks = (isWhole ? wholeTicks : ticks)(low, high, size.height / 35);
  const variant = picked !== current && picked >= left && picked <= right ? [picked] : [];
  const { color } = OPTIMUM_STYLE;
  const runs = points[0].makespans.flatMap((_, run) => {
    const { color, dash, symbol } = seriesStyle(run);
    const y = ({ makespans }: SweepPoint) => makespans[run];
    return [
      line(points, { x, y, stroke: color, strokeWidth: 1.75, strokeDasharray: dash, strokeLinecap: 'butt' }),
      // Hollow and of different sizes, so that equal makespans do not hide each other.
      dot(points, { x, y, symbol, r: 5 - run, stroke: color, strokeWidth: 1.5 }),
    ];
  });
  return {
    marginTop: 20,
    marginBottom: 30,
    marginLeft: 16 + 7 * formatNumber(high).length,
    marginRight: 8,
    x: {
      domain: [left, right],
      inset: 16,
      label: 'capacity',
      labelArrow: false,
      ticks: (points.every(({ capacity }) => Number.isInteger(capacity)) ? wholeTicks : ticks)(
        left,
        right,
        size.width / 55,
      ),
      tickFormat: formatExact,
      tickSize: 3,
    },
    y: {
      domain: [low, high],
      inset: 7,
      label: 'makespan',
      labelArrow: false,
      ticks: yTicks,
      tickFormat: formatExact,
      tickSize: 0,
    },
    marks: [
      gridY(yTicks, { stroke: 'var(--color-line)', strokeOpacity: 1 }),
      ruleX([shown], { stroke: 'var(--color-tint)', strokeWidth: 18 }),
      ruleX([current], { stroke: 'var(--color-faint)' }),
      // The two labels would collide at neighbouring capacities.
      text(variant.length > 0 ? [] : [current], {
        x: (capacity) => capacity,
        text: () => 'now',
        frameAnchor: 'top',
        textAnchor: 'start',
        dx: 12,
        dy: -2,
        fontWeight: 600,
      }),
      ruleX(variant, { stroke: 'var(--color-accent)' }),
      text(variant, {
        x: (capacity) => capacity,
        text: () => side,
        frameAnchor: 'top',
        textAnchor: 'start',
        dx: 12,
        dy: -2,
        fill: 'var(--color-accent)',
        fontWeight: 600,
      }),
      link(findAnomalies(points), {
        x1: ({ from }) => from.capacity,
        x2: ({ to }) => to.capacity,
        y1: ({ from, run }) => from.makespans[run],
        y2: ({ to, run }) => to.makespans[run],
        stroke: 'var(--color-bad)',
        strokeOpacity: 0.2,
        strokeWidth: 10,
        strokeLinecap: 'round',
      }),
      areaY(points, { x, y1: 'lower', y2: 'upper', fill: color, fillOpacity: BAND_OPACITY }),
      line(points, { x, y: (point) => (isProven(point) ? point.upper : NaN), stroke: color, strokeWidth: 2 }),
      ...runs,
      dot(points.filter(isProven), { x, y: 'upper', r: 2.5, fill: color }),
    ],
  };
}
