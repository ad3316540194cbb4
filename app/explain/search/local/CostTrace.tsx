import { Plot } from '@app/charts/Plot';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import type { LocalReport } from '@core/search/local/report';
import { formatNumber } from '@core/text';
import { dot, gridY, line, type PlotOptions } from '@observablehq/plot';
import { useCallback } from 'react';
import { formatCost } from './costs';
import { Section } from './StrategyPanels';

export function CostTrace({ report: { trace, iteration } }: { report: LocalReport }) {
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const points = trace.map((point, place) => ({ ...point, x: iteration - trace.length + place + 1 }));
      const low = Math.floor(minOf(trace, ({ cost, tried }) => Math.min(cost, tried)));
      const high = maxOf(trace, ({ cost, tried }) => Math.max(cost, tried), low + 1);
      const [left, right] = [points[0].x, Math.max(iteration, 10)];
      const yTicks = wholeTicks(low, high, 3);
      const xTicks = wholeTicks(left, right, width / 80);
      const refused = points.filter((point) => point.refused);
      return {
        marginTop: 10,
        marginBottom: 34,
        marginLeft: 12 + 7 * formatNumber(Math.ceil(high)).length,
        marginRight: 12,
        x: {
          domain: [left, right],
          inset: 4,
          label: 'iteration',
          labelAnchor: 'center',
          labelArrow: false,
          labelOffset: 31,
          ticks: xTicks,
          tickFormat: formatNumber,
          tickSize: 2,
        },
        y: { domain: [low, high], inset: 5, label: null, ticks: yTicks, tickFormat: formatNumber, tickSize: 0 },
        marks: [
          gridY(yTicks, { stroke: 'var(--color-line)', strokeOpacity: 1 }),
          dot(refused, { x: 'x', y: 'tried', r: 2, stroke: 'var(--color-faint)', strokeWidth: 1 }),
          line(points, { x: 'x', y: 'cost', curve: 'step-after', stroke: 'var(--color-accent)', strokeWidth: 2 }),
          dot(points.slice(-1), { x: 'x', y: 'cost', r: 3.5, fill: 'var(--color-accent)' }),
        ],
      };
    },
    [trace, iteration],
  );
  const [first, last] = [trace[0], trace[trace.length - 1]].map(({ cost }) => formatCost(cost));
  return (
    <Section title="Cost" note="○ refused">
      <Plot
        label={`The current cost went from ${first} to ${last} in the last iterations`}
        table={() => ({
          title: 'The last iterations',
          columns: ['Iteration', 'Cost tried', 'Current cost'],
          rows: trace.map(({ tried, cost }, place) => [
            iteration - trace.length + place + 1,
            formatCost(tried),
            formatCost(cost),
          ]),
        })}
        options={options}
        className="min-h-36 flex-1 desk:min-h-20"
      />
    </Section>
  );
}
