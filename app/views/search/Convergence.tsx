import { Plot } from '@app/charts/Plot';
import { OPTIMUM_STYLE, seriesStyle } from '@app/charts/series';
import { timeAxis } from '@app/charts/unit-axis';
import { Panel } from '@app/ui/Panel';
import type { Size } from '@app/ui/use-size';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { dot, line, type PlotOptions, ruleY, text } from '@observablehq/plot';
import { useCallback } from 'react';
import type { SearchRun } from './runner';

interface ConvergenceProps {
  readonly project: Project;
  readonly runs: readonly SearchRun[];
  readonly lowerBound: number;
  /** Whether `lowerBound` is proven to be the optimum. */
  readonly proven: boolean;
  readonly className?: string;
}

export function Convergence({ project, runs, lowerBound, proven, className }: ConvergenceProps) {
  const options = useCallback(
    ({ width, height }: Size): PlotOptions => {
      const curves = runs.flatMap(({ snapshot, series }) =>
        snapshot?.improvements.length
          ? [
              {
                style: seriesStyle(series),
                points: [...snapshot.improvements, snapshot.solution].map(({ schedules, makespan }) => ({
                  x: Math.max(1, schedules),
                  y: makespan,
                })),
              },
            ]
          : [],
      );
      const points = curves.flatMap((curve) => curve.points);
      const top = maxOf(points, ({ y }) => y, lowerBound + 3);
      const margin = (top - lowerBound) * 0.1;
      const { color } = OPTIMUM_STYLE;
      return {
        marginTop: 10,
        marginBottom: 34,
        marginRight: 18,
        marginLeft: 16 + 7 * formatTime(project, top).length,
        x: {
          type: 'log',
          domain: [1, maxOf(points, ({ x }) => x, 10)],
          label: `schedules generated${runs.some(({ snapshot }) => snapshot?.threads) ? ', threads counted in turn' : ''}`,
          labelAnchor: 'center',
          labelArrow: false,
          ticks: width / 110,
          tickFormat: '~s',
        },
        y: {
          domain: [lowerBound - margin, top + margin / 2],
          label: null,
          grid: true,
          ...timeAxis(project, lowerBound - margin, top + margin / 2, Math.min(top - lowerBound, height / 35)),
        },
        marks: [
          ruleY([lowerBound], { stroke: color, strokeWidth: 1.5 }),
          text([lowerBound], {
            y: (bound) => bound,
            frameAnchor: 'left',
            dx: 4,
            dy: -8,
            fill: color,
            fontSize: 12,
            text: (bound) => `${proven ? 'optimum' : 'lower bound'} ${formatTime(project, bound)}`,
          }),
          ...curves.flatMap(({ style, points }) => [
            line(points, {
              x: 'x',
              y: 'y',
              curve: 'step-after',
              stroke: style.color,
              strokeWidth: 2,
              strokeDasharray: style.dash,
            }),
            dot(points.slice(-60), { x: 'x', y: 'y', fill: style.color, symbol: style.symbol, r: 3 }),
          ]),
        ],
      };
    },
    [project, runs, lowerBound, proven],
  );
  return (
    <Panel title="Convergence" note="best makespan so far" className={className}>
      <Plot
        label="The best makespan of each run against the schedules generated"
        table={() => ({
          title: 'Improvements',
          columns: ['Run', 'Seed', 'After schedules', 'Makespan'],
          rows: runs.flatMap(({ settings, snapshot }) =>
            (snapshot?.improvements ?? []).map(({ schedules, makespan }) => [
              settings.method,
              String(settings.seed),
              schedules,
              timeInUnits(project, makespan),
            ]),
          ),
        })}
        options={options}
        className="mx-2 mb-1 min-h-0 flex-1"
      />
    </Panel>
  );
}
