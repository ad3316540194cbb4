import { Plot } from '@app/charts/Plot';
import { timeAxis } from '@app/charts/unit-axis';
import type { Size } from '@app/ui/use-size';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import type { HistogramData } from '@core/search/sampling/histogram';
import { formatNumber, plural } from '@core/text';
import { type PlotOptions, rectY, ruleY } from '@observablehq/plot';
import { useCallback } from 'react';

type Bin = HistogramData['bins'][number];

const MIN_BINS = 7;
const wholeNumber = (value: number) => (Number.isInteger(value) ? formatNumber(value) : '');

/** The bar that holds the makespan `last` is highlighted. */
export function MakespanHistogram({
  project,
  histogram,
  last,
}: {
  project: Project;
  histogram: HistogramData;
  last?: number;
}) {
  const { bins, width, count, mean } = histogram;
  const options = useCallback(
    (size: Size): PlotOptions => {
      const low = bins[0].from - 0.5;
      const high = bins[bins.length - 1].from + width - 0.5;
      const margin = Math.max(0.5, Math.min(low, (MIN_BINS * width - (high - low)) / 2));
      const tallest = maxOf(bins, (bin) => bin.count);
      const holdsLast = ({ from }: Bin) => last !== undefined && last >= from && last < from + width;
      return {
        marginTop: 10,
        marginRight: 8,
        marginBottom: 18,
        marginLeft: 12 + 6.5 * formatNumber(tallest).length,
        x: {
          domain: [low - margin, high + margin],
          ...timeAxis(
            project,
            low - margin,
            high + margin,
            Math.max(2, size.width / (30 + 7 * formatTime(project, high).length)),
          ),
          tickSize: 0,
          tickPadding: 5,
          label: null,
        },
        y: { ticks: Math.min(3, tallest), tickFormat: wholeNumber, tickSize: 0, grid: true, label: null },
        marks: [
          rectY(bins, {
            x1: ({ from }: Bin) => from - 0.5,
            x2: ({ from }: Bin) => from + width - 0.5,
            y: 'count',
            insetLeft: 0.5,
            insetRight: 0.5,
            fill: (bin: Bin) => (holdsLast(bin) ? 'var(--color-accent)' : 'var(--color-arc)'),
          }),
          ruleY([0], { stroke: 'var(--color-edge)' }),
        ],
      };
    },
    [project, bins, width, last],
  );
  const summary = `Makespans of ${plural(count, 'whole pass', 'whole passes')} · mean ${formatNumber(Number(timeInUnits(project, mean).toFixed(project.ticks ? 2 : 1)))}`;
  const counts = bins
    .map((bin) => `${bin.count} ${width > 1 ? 'from' : 'at'} ${formatTime(project, bin.from)}`)
    .join(', ');
  return (
    <figure className="flex min-h-36 flex-1 flex-col desk:min-h-20">
      <figcaption className="text-xs text-soft">{summary}</figcaption>
      <Plot label={`Histogram of makespans: ${counts}`} options={options} className="min-h-0 flex-1" />
    </figure>
  );
}
