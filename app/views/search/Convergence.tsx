import { Plot } from '@app/charts/Plot';
import { Prose } from '@app/charts/prose/Prose';
import { OPTIMUM_STYLE, seriesStyle } from '@app/charts/series';
import { timeAxis } from '@app/charts/unit-axis';
import { explainGap } from '@app/explain/search/gap/explain-gap';
import { gapSteps } from '@app/explain/search/gap/gap';
import { boundMarks } from '@app/explain/search/gap/gap-marks';
import { usePresent } from '@app/project/present';
import { Panel } from '@app/ui/Panel';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { dot, line, type PlotOptions, ruleY, text } from '@observablehq/plot';
import { useCallback } from 'react';
import type { SearchRun } from './runner';

interface ConvergenceProps {
  readonly project: Project;
  readonly runs: readonly SearchRun[];
  readonly shown?: SearchRun;
  /** The highest that any search has proven. */
  readonly lowerBound: number;
  /** Whether `lowerBound` is proven to be the optimum. */
  readonly proven: boolean;
  readonly className?: string;
}

const raisesBound = (run?: SearchRun) => (run?.snapshot?.boundRises.length ?? 0) > 1;

export function Convergence({ project, runs, shown, lowerBound, proven, className }: ConvergenceProps) {
  const presenting = usePresent((state) => state.presenting);
  const solution = shown?.snapshot?.solution;
  const time = (ticks: number) => formatTime(project, ticks);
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
      const bands = runs
        .filter(raisesBound)
        .flatMap(({ snapshot, series }) => (snapshot ? [{ steps: gapSteps(snapshot), ...seriesStyle(series) }] : []));
      const bottom = Math.min(
        lowerBound,
        minOf(bands, ({ steps }) => steps[0]?.lowerBound ?? lowerBound),
      );
      const top = maxOf(points, ({ y }) => y, lowerBound + 3);
      const margin = (top - bottom) * 0.1;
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
          domain: [bottom - margin, top + margin / 2],
          label: null,
          grid: true,
          ...timeAxis(project, bottom - margin, top + margin / 2, Math.min(top - bottom, height / 35)),
        },
        marks: [
          ...bands.map((band) => boundMarks(band.steps, band.color, band.color)),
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
    <Panel
      title="Convergence"
      note={
        solution && raisesBound(shown)
          ? `best ${time(solution.makespan)}, none below ${time(solution.lowerBound)}`
          : 'best makespan so far'
      }
      className={className}
    >
      {presenting && solution && raisesBound(shown) && (
        <p className="min-h-12 px-3.5 leading-6">
          <Prose project={project} sentence={explainGap(project, solution)} />
        </p>
      )}
      <Plot
        label="The best makespan of each run, and the bound that it has proven, against the schedules generated"
        table={() => ({
          title: 'Improvements',
          columns: ['Run', 'Seed', 'After schedules', 'Makespan', 'Lower bound'],
          rows: runs.flatMap(({ settings, snapshot }) =>
            (snapshot ? gapSteps(snapshot) : []).map(({ schedules, makespan, lowerBound }) => [
              settings.method,
              String(settings.seed),
              schedules,
              timeInUnits(project, makespan),
              timeInUnits(project, lowerBound),
            ]),
          ),
        })}
        options={options}
        className="mx-2 mb-1 min-h-0 flex-1"
      />
    </Panel>
  );
}
