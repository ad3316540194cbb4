import { Plot } from '@app/charts/Plot';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import { convergence } from '@core/study/instance-results';
import { formatNumber, plural } from '@core/text';
import { dot, line, type PlotOptions } from '@observablehq/plot';
import { useCallback, useMemo, useState } from 'react';
import { CurveLegend, opacityOf } from './CurveLegend';
import { Footnote, type PartProps } from './ResultParts';
import { fixed, type ResultsModel, unverifiedNote } from './results-model';

const TICKS = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
const AXES = { x: 'schedules', y: 'deviation' };
const TICK_PIXELS = 56;

/** An imported method has only its final figure, which is drawn as a level line. */
function curvesOf({ rows, outcomes, reference, study: { plan } }: ResultsModel, budget: number) {
  const own = rows.map(({ method, imported }) =>
    imported ? [] : convergence(outcomes, { method, budget }, reference, plan.unit),
  );
  const ends = own.flatMap((points) => points.at(-1)?.schedules ?? []);
  const first = Math.max(1, Math.round(minOf(ends, (end) => end) / 100));
  const last = maxOf(ends, (end) => end, 2);
  const curves = rows.map((row) => {
    const deviation = row.cells[budget].summary?.mean ?? 0;
    return {
      row,
      points: row.imported ? [first, last].map((schedules) => ({ schedules, deviation })) : own[row.method],
    };
  });
  return { first, last, curves };
}

export function ResultCurves({ model, budget }: PartProps) {
  const { referenceName, study } = model;
  const [pointed, setPointed] = useState<number>();
  const [focus, setFocus] = useState<number>();
  const { first, last, curves } = useMemo(() => curvesOf(model, budget), [model, budget]);
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const ticks = TICKS.filter((tick) => tick >= first && tick <= last);
      const stride = Math.ceil((ticks.length * TICK_PIXELS) / width);
      return {
        marginTop: 22,
        marginRight: 22,
        marginBottom: 34,
        x: {
          type: 'log',
          domain: [first, last],
          ticks: ticks.filter((_, place) => place % stride === 0),
          tickFormat: formatNumber,
          label: 'Schedules',
        },
        y: { grid: true, nice: true, ticks: 5, label: `Mean % above the ${referenceName}` },
        marks: curves.flatMap(({ row: { method, style }, points }) => {
          const look = { ...AXES, stroke: style.color, opacity: opacityOf(method, focus) };
          const marked = points.filter((_, place) => (points.length - 1 - place) % 8 === 0);
          return [
            line(points, { ...look, strokeWidth: 2, strokeDasharray: style.dash }),
            dot(marked, { ...look, symbol: style.symbol, r: 3.5, fill: 'var(--color-panel)' }),
          ];
        }),
      };
    },
    [curves, first, last, referenceName, focus],
  );
  const counts = curves.flatMap(({ points }) => points.map(({ schedules }) => schedules));
  const shown = maxOf(counts, (count) => (count <= (pointed ?? last) ? count : 0), first);
  const isTimed = study.plan.unit === 'seconds';
  const notes = [
    isTimed && 'A curve ends at the most schedules that a run made in the time.',
    study.imports.length > 0 && 'Imported methods have only a final figure, drawn as a level line.',
    unverifiedNote(model),
  ].filter(Boolean);
  return (
    <>
      <div className="flex min-h-0 flex-1 gap-x-3 px-3.5 pb-2 max-sm:flex-col">
        <Plot
          label={`Convergence: mean percent above the ${referenceName} by the number of schedules`}
          table={() => ({
            title: `Mean percent above the ${referenceName}`,
            columns: ['Method', 'After schedules', 'Deviation'],
            rows: curves.flatMap(({ row, points }) =>
              row.imported ? [] : points.map(({ schedules, deviation }) => [row.id, schedules, deviation]),
            ),
          })}
          options={options}
          onPointX={setPointed}
          className="min-h-52 min-w-0 flex-1 text-xs!"
        />
        <CurveLegend
          heading={isTimed && shown === last ? 'At the end' : `After ${plural(shown, 'schedule')}`}
          entries={curves
            .toSorted((a, b) => (b.points.at(-1)?.deviation ?? 0) - (a.points.at(-1)?.deviation ?? 0))
            .map(({ row, points }) => {
              const point = points.findLast(({ schedules }) => schedules <= shown);
              return { row, figure: point ? fixed(point.deviation) : '–' };
            })}
          onFocus={setFocus}
        />
      </div>
      {notes.length > 0 && <Footnote>{notes.join(' ')}</Footnote>}
    </>
  );
}
