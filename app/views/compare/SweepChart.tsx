import { Plot } from '@app/charts/Plot';
import { SeriesKey } from '@app/charts/SeriesKey';
import { OPTIMUM_STYLE, type SeriesStyle, seriesStyle } from '@app/charts/series';
import { Button } from '@app/ui/Button';
import type { Size } from '@app/ui/use-size';
import type { Resource } from '@core/project/model';
import type { SweepPoint } from '@core/search/capacity-sweep';
import { formatExact } from '@core/text';
import { minIndex } from 'd3';
import { useCallback, useState } from 'react';
import { boundsEntry, describePoint, isProven } from './explain-sweep';
import { sweepPlot } from './sweep-plot';

/** All numbers are in the file's unit. */
export interface SweepProps {
  readonly points: readonly SweepPoint[];
  readonly titles: readonly string[];
  readonly resource: Resource;
  /** The side that a click changes, as a word, and its capacity. */
  readonly side: string;
  readonly picked: number;
  readonly onPick: (capacity: number) => void;
}

/** The curves, and a legend that reads them off at the capacity pointed at. */
export function SweepChart({ points, titles, resource, side, picked, onPick }: SweepProps) {
  const [pointed, setPointed] = useState<number>();
  const current = resource.capacity;
  const nearest = (x: number) => minIndex(points, ({ capacity }) => Math.abs(capacity - x));
  const index = nearest(pointed ?? picked);
  const point = points[index];
  const shown = point.capacity;
  const options = useCallback(
    (size: Size) => sweepPlot(points, { current, shown, picked, side }, size),
    [points, current, shown, picked, side],
  );
  const entry = (series: SeriesStyle, title: string, value: string, band = false) => (
    <li key={title} className="flex items-center gap-2">
      <SeriesKey series={series} band={band} />
      <span className="min-w-0 flex-1 truncate text-soft" title={title}>
        {title}
      </span>{' '}
      <b className="whitespace-nowrap tabular-nums">{value}</b>
    </li>
  );
  return (
    <>
      <div className="relative h-48 min-w-0 rounded-md outline-accent has-focus-visible:outline-2 desk:h-auto desk:flex-1 presenting:h-auto presenting:flex-1">
        <Plot
          label={`Makespan against the capacity of ${resource.name}`}
          options={options}
          onPointX={setPointed}
          onClickX={(x) => onPick(points[nearest(x)].capacity)}
          className="size-full cursor-pointer"
        />
        <input
          type="range"
          className="sr-only"
          aria-label="Capacity to read off"
          aria-valuetext={describePoint(point, titles)}
          max={points.length - 1}
          value={index}
          onChange={({ target }) => setPointed(points[target.valueAsNumber].capacity)}
        />
      </div>
      <ul
        aria-label="Makespans"
        className="shrink-0 space-y-1 px-0.5 pb-1 text-[13px] desk:w-60 desk:self-center presenting:w-44"
      >
        <li className="font-semibold">
          Capacity {formatExact(shown)} {shown === current && <span className="font-normal text-faint">(now)</span>}
        </li>
        {titles.map((title, run) => entry(seriesStyle(run), title, formatExact(point.makespans[run])))}
        {entry(OPTIMUM_STYLE, ...boundsEntry(point), !isProven(point))}
        <li>
          <Button
            look="quiet"
            className="-ml-1.5 text-accent"
            disabled={shown === picked}
            onClick={() => onPick(shown)}
          >
            {shown === picked ? 'Click a capacity to try it' : `Show on the ${side}`}
          </Button>
        </li>
      </ul>
    </>
  );
}
