import type { TableData } from '@app/charts/ChartTable';
import { Plot } from '@app/charts/Plot';
import { timeAxis } from '@app/charts/unit-axis';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import { clamp, maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import type { Generation } from '@core/search/genetic/generation-log';
import { formatNumber } from '@core/text';
import { dot, gridY, line, type PlotOptions, rectY } from '@observablehq/plot';
import { median, rollup } from 'd3';
import { useCallback } from 'react';

/** The axis spans at least this many generations, so that the first few are not spread across the whole chart. */
const MIN_GENERATIONS = 10;
const SERIAL = 'var(--color-edge)';
const PARALLEL = 'var(--series-pink)';

const lastOf = (generations: readonly Generation[]) => maxOf(generations, ({ number }) => number, MIN_GENERATIONS);

function frame(project: Project, generations: readonly Generation[]): PlotOptions {
  const high = maxOf(generations, ({ makespans }) => makespans[makespans.length - 1]);
  return {
    marginLeft: 14 + 7 * formatTime(project, high).length,
    marginRight: 6,
    x: { domain: [0, lastOf(generations)], inset: 10 },
  };
}

function makespanPlot(project: Project, generations: readonly Generation[], size: Size): PlotOptions {
  const dots = generations.flatMap(({ number, makespans }) =>
    Array.from(
      rollup(makespans, (alike) => alike.length / makespans.length, Number),
      ([makespan, share]) => ({ number, makespan, share }),
    ),
  );
  const low = minOf(dots, ({ makespan }) => makespan);
  const high = maxOf(dots, ({ makespan }) => makespan, low + 1);
  const yAxis = timeAxis(project, low, high, size.height / 32);
  const radius = clamp((0.55 * size.width) / Math.max(MIN_GENERATIONS, generations.length), 4, 9);
  const axis = { labelArrow: false, tickFormat: formatNumber };
  const shared = frame(project, generations);
  return {
    ...shared,
    marginTop: 6,
    marginBottom: 32,
    x: { ...shared.x, ...axis, label: 'generation', ticks: wholeTicks(0, lastOf(generations), 5), tickSize: 3 },
    y: { ...axis, domain: [low, high], inset: 9, label: null, ...yAxis, tickSize: 0 },
    r: { domain: [0, 1], range: [0.6, radius] },
    marks: [
      gridY(yAxis.ticks, { stroke: 'var(--color-line)', strokeOpacity: 1 }),
      dot(dots, { x: 'number', y: 'makespan', r: 'share', fill: 'var(--color-accent)', fillOpacity: 0.55 }),
      line(generations, {
        x: 'number',
        y: ({ makespans }: Generation) => makespans[0],
        stroke: 'var(--color-accent)',
        strokeWidth: 1.5,
      }),
    ],
  };
}

function decoderPlot(project: Project, generations: readonly Generation[]): PlotOptions {
  const half = 0.42 * (generations[1]?.number ?? 1);
  const column = { x1: ({ number }: Generation) => number - half, x2: ({ number }: Generation) => number + half };
  const share = ({ parallel = 0, size }: Generation) => parallel / size;
  const shared = frame(project, generations);
  return {
    ...shared,
    marginTop: 0,
    marginBottom: 0,
    x: { ...shared.x, axis: null },
    y: { domain: [0, 1], axis: null },
    marks: [
      rectY(generations, { ...column, y1: 0, y2: 1, fill: SERIAL }),
      rectY(generations, { ...column, y1: 0, y2: share, fill: PARALLEL }),
    ],
  };
}

function tableOf(project: Project, generations: readonly Generation[]): TableData {
  const picksDecoder = generations[0].parallel !== undefined;
  return {
    title: 'Makespans',
    columns: ['Generation', 'Best', 'Median', 'Worst', ...(picksDecoder ? ['Parallel decoders'] : [])],
    rows: generations.map(({ number, makespans, parallel }) => [
      number,
      ...[makespans[0], median(makespans) ?? makespans[0], makespans[makespans.length - 1]].map((time) =>
        timeInUnits(project, time),
      ),
      ...(parallel === undefined ? [] : [parallel]),
    ]),
  };
}

/**
 * Draws each generation's makespans as a column of dots. If a gene selects the decoder, a second plot shows each
 * decoder's share.
 */
export function PopulationChart({ project, generations }: { project: Project; generations: readonly Generation[] }) {
  const makespans = useCallback((size: Size) => makespanPlot(project, generations, size), [project, generations]);
  const decoders = useCallback(() => decoderPlot(project, generations), [project, generations]);
  const { parallel, size } = generations[generations.length - 1];
  const key = (color: string, text: string) => (
    <span>
      <span className="mr-1 inline-block size-2.5 rounded-xs" style={{ background: color }} />
      {text}
    </span>
  );
  return (
    <div className="flex h-60 min-h-0 min-w-0 flex-col desk:h-auto desk:flex-1">
      <h3 className="py-1.5 text-[13px] font-semibold text-soft">Members’ makespans</h3>
      <Plot
        label="The population’s makespans by generation"
        table={() => tableOf(project, generations)}
        options={makespans}
        className="min-h-0 flex-1"
      />
      {parallel !== undefined && (
        <>
          <Plot label="The share of each decoder by generation" options={decoders} className="mt-1 h-7" />
          <p className="mt-0.5 flex justify-center gap-3 text-xs text-soft">
            {key(SERIAL, `${size - parallel} serial`)} {key(PARALLEL, `${parallel} parallel`)}
          </p>
        </>
      )}
    </div>
  );
}
