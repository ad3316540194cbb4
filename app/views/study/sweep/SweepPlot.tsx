import { Plot } from '@app/charts/Plot';
import { SeriesKey } from '@app/charts/SeriesKey';
import { seriesStyle } from '@app/charts/series';
import { Select } from '@app/ui/Select';
import type { Size } from '@app/ui/use-size';
import { budgetText } from '@core/study/plan';
import { dot, line, type PlotOptions, text } from '@observablehq/plot';
import { useCallback, useMemo, useState } from 'react';
import { Footnote, type PartProps } from '../results/ResultParts';
import { fixed } from '../results/results-model';
import { type SweepCurve, scaleOf, sweepCurves } from './sweep-curves';

const AXES = { x: 'value', y: 'deviation' };
/** The width that a value needs on the axis. */
const TICK_PIXELS = 44;

function lowestText({ lowest, points }: SweepCurve): string {
  const where = lowest.length === points.length ? 'every value' : lowest.map(({ value }) => value).join(', ');
  return `Lowest mean: ${fixed(lowest[0].deviation)}% at ${where}`;
}

export function SweepPlot({ model, budget }: PartProps) {
  const { plan } = model.study;
  const { sweeps = [] } = plan;
  const parameters = [...new Set(sweeps.map((sweep) => sweep.parameter))];
  const titleOf = (key: string) => sweeps.find((sweep) => sweep.parameter === key)?.title ?? key;
  const [parameter, setParameter] = useState(parameters[0]);
  const title = titleOf(parameter);
  const curves = useMemo(() => sweepCurves(model, budget, parameter), [model, budget, parameter]);
  const measure = `above the ${model.referenceName}`;
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const { type, values } = scaleOf(curves);
      const hasRoom = values.length * TICK_PIXELS < width;
      return {
        marginTop: 30,
        marginRight: 22,
        marginBottom: 34,
        x: {
          type,
          inset: 24,
          label: title,
          tickFormat: String,
          ticks:
            hasRoom || type === 'point'
              ? values
              : values.filter((_, place) => place % Math.ceil((values.length * TICK_PIXELS) / width) === 0),
          ...(type === 'point' && { domain: values }),
          ...(type === 'log' && { label: `${title}, on a logarithmic scale` }),
        },
        y: { grid: true, nice: true, ticks: 5, insetBottom: 8, insetTop: 8, label: `Mean % ${measure}` },
        marks: curves.flatMap(({ points, lowest }, place) => {
          const { color, dash, symbol } = seriesStyle(place);
          const look = { ...AXES, stroke: color, symbol, r: 4.5 };
          const figures = { ...AXES, text: ({ deviation }: { deviation: number }) => fixed(deviation), dy: -13 };
          return [
            // Nothing lies between two choices, so no line joins them.
            type !== 'point' && line(points, { ...AXES, stroke: color, strokeWidth: 2, strokeDasharray: dash }),
            dot(points, { ...look, fill: 'var(--color-panel)' }),
            dot(lowest, { ...look, fill: color }),
            curves.length === 1 &&
              hasRoom &&
              text(points, { ...figures, fill: 'var(--color-ink)', stroke: 'var(--color-panel)' }),
          ].filter((mark) => mark !== false);
        }),
      };
    },
    [curves, title, measure],
  );
  return (
    <>
      <div className="flex min-h-0 flex-1 gap-x-3 gap-y-2 px-3.5 max-sm:flex-col">
        <Plot
          label={`Sweep: mean percent ${measure} by ${title}`}
          table={() => ({
            title: `Mean percent ${measure}`,
            columns: ['Method', title, 'Deviation'],
            rows: curves.flatMap(({ label, points }) =>
              points.map(({ value, deviation }) => [label, value, deviation]),
            ),
          })}
          options={options}
          className="min-h-52 min-w-0 flex-1 text-xs!"
        />
        <div className="shrink-0 space-y-2 self-center text-xs max-sm:w-full sm:w-60">
          {parameters.length > 1 && (
            <Select label="Parameter shown" value={parameter} onChange={setParameter}>
              {parameters.map((each) => (
                <option key={each} value={each}>
                  {titleOf(each)}
                </option>
              ))}
            </Select>
          )}
          <ul aria-label="Sweeps" className="space-y-1.5">
            {curves.map((curve, place) => (
              <li key={curve.label} className="grid grid-cols-[auto_1fr] items-center gap-x-2 wrap-anywhere">
                <SeriesKey series={seriesStyle(place)} />
                <span className="font-medium">{curve.label}</span>
                <span className="col-start-2 text-soft tabular-nums">{lowestText(curve)}</span>
              </li>
            ))}
          </ul>
        </div>
      </div>
      <Footnote>
        At {budgetText(plan, plan.budgets[budget])}. Pair by pair tells whether a gap is more than chance. The best
        value is tuned to these instances, so confirm it on others.
      </Footnote>
    </>
  );
}
