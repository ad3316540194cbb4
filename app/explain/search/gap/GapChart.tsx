import { Plot } from '@app/charts/Plot';
import { OPTIMUM_STYLE, seriesStyle } from '@app/charts/series';
import { timeAxis } from '@app/charts/unit-axis';
import type { Size } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { dot, line, type PlotOptions, text } from '@observablehq/plot';
import { useCallback, useMemo } from 'react';
import { type Gap, gapSteps } from './gap';
import { boundMarks, STEP_CURVE } from './gap-marks';

const FALLING = seriesStyle(0).color;
const RISING = OPTIMUM_STYLE.color;

/** The best makespan falling and the proven bound rising, against the work done. */
export function GapChart({ project, gap, className }: { project: Project; gap: Gap; className?: string }) {
  const steps = useMemo(() => gapSteps(gap), [gap]);
  const options = useCallback(
    ({ width, height }: Size): PlotOptions => {
      const [first, last] = [steps[0], steps[steps.length - 1]];
      const margin = Math.max(1, first.makespan - first.lowerBound) * 0.08;
      const [low, high] = [first.lowerBound - margin, first.makespan + margin];
      const closed = last.makespan === last.lowerBound;
      const digits = formatTime(project, first.makespan).length;
      const end = (y: 'makespan' | 'lowerBound', name: string, fill: string, dy: number) => [
        dot([last], { x: STEP_CURVE.x, y, fill, r: 3.5 }),
        text([last], {
          ...{ x: STEP_CURVE.x, y, fill, dx: 8, dy },
          textAnchor: 'start',
          fontSize: 12,
          fontWeight: 600,
          text: () => `${name} ${formatTime(project, last[y])}`,
        }),
      ];
      return {
        marginTop: 12,
        marginBottom: 34,
        marginLeft: 16 + 7 * digits,
        marginRight: 70 + 8 * Math.max(digits, formatTime(project, last.lowerBound).length),
        x: {
          type: 'log',
          domain: [1, Math.max(10, last.schedules)],
          label: 'schedules and steps of the proof',
          labelAnchor: 'center',
          labelArrow: false,
          ticks: Math.max(2, width / 130),
          tickFormat: '~s',
        },
        y: { domain: [low, high], label: null, grid: true, ...timeAxis(project, low, high, height / 35) },
        marks: [
          boundMarks(steps, FALLING, RISING),
          line(steps, { ...STEP_CURVE, y: 'makespan', stroke: FALLING, strokeWidth: 2 }),
          closed
            ? end('makespan', 'optimum', RISING, 0)
            : [end('makespan', 'best', FALLING, -6), end('lowerBound', 'bound', RISING, 6)],
        ],
      };
    },
    [project, steps],
  );
  if (steps.length === 0) return <div className={className} />;
  return (
    <Plot
      label="The best makespan and the proven lower bound, against the work done"
      table={() => ({
        title: 'The gap',
        columns: ['After schedules', 'Best makespan', 'Lower bound'],
        rows: steps.map(({ schedules, makespan, lowerBound }) => [
          schedules,
          timeInUnits(project, makespan),
          timeInUnits(project, lowerBound),
        ]),
      })}
      options={options}
      className={className}
    />
  );
}
