import { Plot } from '@app/charts/Plot';
import { SeriesKey } from '@app/charts/SeriesKey';
import type { Size } from '@app/ui/use-size';
import { type CurvePoint, convergence, mostSchedules } from '@core/study/instance-results';
import { formatNumber, plural } from '@core/text';
import { dot, line, type PlotOptions } from '@observablehq/plot';
import { useCallback, useMemo, useState } from 'react';
import type { PartProps } from './ResultParts';
import { fixed } from './results-model';

const TICKS = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
const AXES = { x: 'schedules', y: 'deviation' };

export function ResultCurves({ model, budget }: PartProps) {
  const { rows, outcomes, reference, referenceName, study } = model;
  const [pointed, setPointed] = useState<number>();
  const [focus, setFocus] = useState<number>();
  const last = study.plan.unit === 'seconds' ? mostSchedules(outcomes, budget) : study.plan.budgets[budget];
  const curves = useMemo(
    () =>
      rows.map((row) => ({ ...row, points: convergence(outcomes, { method: row.method, budget }, reference, last) })),
    [rows, outcomes, budget, reference, last],
  );
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const first = Math.max(1, Math.round(last / 100));
      const ticks = TICKS.filter((tick) => tick >= first && tick <= last);
      return {
        marginTop: 22,
        marginRight: 22,
        marginBottom: 34,
        x: {
          type: 'log',
          domain: [first, Math.max(last, 2)],
          ticks: width < 420 ? ticks.filter((_, place) => place % 2 === 0) : ticks,
          tickFormat: formatNumber,
          label: 'Schedules',
        },
        y: { grid: true, nice: true, ticks: 5, label: `Mean % above the ${referenceName}` },
        marks: curves.flatMap(({ method, points, style: { color, dash, symbol } }) => {
          const look = { ...AXES, stroke: color, opacity: focus === undefined || focus === method ? 1 : 0.15 };
          const marked = points.filter((_, place) => (points.length - 1 - place) % 8 === 0);
          return [
            line(points, { ...look, strokeWidth: 2, strokeDasharray: dash }),
            dot(marked, { ...look, symbol, r: 3.5, fill: 'var(--color-panel)' }),
          ];
        }),
      };
    },
    [curves, last, referenceName, focus],
  );
  const pointAt = (points: readonly CurvePoint[]) =>
    points.findLast(({ schedules }) => schedules <= (pointed ?? last)) ?? points[0];
  const shown = pointAt(curves[0].points).schedules;
  return (
    <div className="flex min-h-0 flex-1 gap-x-3 px-3.5 pb-2 max-sm:flex-col">
      <Plot
        label={`Convergence: mean percent above the ${referenceName} by the number of schedules`}
        table={() => ({
          title: `Mean percent above the ${referenceName}`,
          columns: ['Method', 'After schedules', 'Deviation'],
          rows: curves.flatMap(({ id, points }) =>
            points.map(({ schedules, deviation }) => [id, schedules, deviation]),
          ),
        })}
        options={options}
        onPointX={setPointed}
        className="min-h-52 min-w-0 flex-1 text-xs!"
      />
      <div className="shrink-0 self-center text-xs max-sm:w-full sm:w-60">
        <p className="text-right text-faint">After {plural(shown, 'schedule')}</p>
        <ul aria-label="Curves" onPointerLeave={() => setFocus(undefined)}>
          {curves
            .toSorted((a, b) => (b.points.at(-1)?.deviation ?? 0) - (a.points.at(-1)?.deviation ?? 0))
            .map(({ id, method, title, style, points }) => {
              const point = points.find(({ schedules }) => schedules === shown);
              return (
                <li
                  key={id}
                  title={title}
                  className="flex h-4.5 items-center gap-2 rounded hover:bg-well"
                  onPointerEnter={() => setFocus(method)}
                >
                  <SeriesKey series={style} />
                  <span className="min-w-0 flex-1 truncate">{id}</span>
                  <span className="font-semibold tabular-nums">{point ? fixed(point.deviation) : '–'}</span>
                </li>
              );
            })}
        </ul>
      </div>
    </div>
  );
}
