import { Plot } from '@app/charts/Plot';
import { OPTIMUM_STYLE, seriesStyle } from '@app/charts/series';
import { timeAxis } from '@app/charts/unit-axis';
import type { Size } from '@app/ui/use-size';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { type PlotOptions, rect, ruleX, text } from '@observablehq/plot';
import clsx from 'clsx';
import { useCallback } from 'react';
import type { Gap } from './gap';

const FOUND = seriesStyle(0).color;
const PROVEN = OPTIMUM_STYLE.color;
const LETTER_WIDTH = 7;

/** All makespans on one line: those ruled out, those still open, and those reached. A stroke marks each step of a side. */
export function GapScale({ project, gap, className }: { project: Project; gap: Gap; className?: string }) {
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const { makespan, lowerBound } = gap.solution;
      const path = criticalPath(project).length;
      const longest = gap.improvements[0]?.makespan ?? makespan;
      const shortest = gap.boundRises[0]?.lowerBound ?? lowerBound;
      const margin = Math.max(2, longest - shortest) * (width < 500 ? 0.7 : 0.4);
      const [low, high] = [shortest - margin, longest + margin];
      const time = (ticks: number) => formatTime(project, ticks);
      const zones = [
        { from: low, to: lowerBound, color: PROVEN, name: 'impossible' },
        { from: lowerBound, to: makespan, color: 'var(--color-warn)', name: 'still open' },
        { from: makespan, to: high, color: FOUND, name: 'reached' },
      ];
      const hasRoom = ({ from, to, name }: (typeof zones)[number]) =>
        (width * (to - from)) / (high - low) > LETTER_WIDTH * name.length + 8;
      const flag = (x: number, label: string, color: string, textAnchor: 'start' | 'middle' | 'end') => [
        ruleX([x], { y1: 1, y2: 0, insetTop: -4, stroke: color, strokeWidth: 2.5 }),
        text([label], { x, y: 1, dy: -13, textAnchor, fill: color, fontSize: 13, fontWeight: 600 }),
      ];
      const strokes = (times: number[], stroke: string) => ruleX(times, { y1: 0, y2: 0.25, stroke });
      return {
        marginTop: 24,
        marginBottom: 34,
        marginLeft: 4,
        marginRight: 4,
        x: {
          domain: [low, high],
          label: `makespan (the critical path takes ${time(path)})`,
          labelAnchor: 'center',
          labelArrow: false,
          ...timeAxis(project, Math.max(0, low + margin / 4), high - margin / 4, width / 70),
        },
        y: { domain: [0, 1], axis: null },
        color: { type: 'identity' },
        marks: [
          rect(zones, { x1: 'from', x2: 'to', y1: 0, y2: 1, fill: 'color', fillOpacity: 0.14 }),
          strokes(
            gap.boundRises.map((rise) => rise.lowerBound),
            PROVEN,
          ),
          strokes(
            gap.improvements.map((improvement) => improvement.makespan),
            FOUND,
          ),
          text(zones.filter(hasRoom), {
            x: ({ from, to }) => (from + to) / 2,
            y: 0.6,
            text: 'name',
            fill: 'color',
            fontSize: 12,
          }),
          makespan === lowerBound
            ? flag(makespan, `optimum ${time(makespan)}`, PROVEN, 'middle')
            : [
                flag(lowerBound, `bound ${time(lowerBound)}`, PROVEN, 'end'),
                flag(makespan, `best ${time(makespan)}`, FOUND, 'start'),
              ],
        ],
      };
    },
    [project, gap],
  );
  return (
    <Plot
      label="The makespans that are impossible, still open and reached"
      options={options}
      className={clsx('h-24 shrink-0', className)}
    />
  );
}
