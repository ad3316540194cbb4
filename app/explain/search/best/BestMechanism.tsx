import { Plot } from '@app/charts/Plot';
import { seriesStyle } from '@app/charts/series';
import { timeAxis } from '@app/charts/unit-axis';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import type { BestReport } from '@core/search/best/best';
import { groupX, type PlotOptions, ruleX, ruleY } from '@observablehq/plot';
import { rollups } from 'd3';
import { useCallback } from 'react';
import type { MechanismProps } from '../mechanism';
import { explainPopulations } from './explain-populations';

const POPULATIONS = ['Left-justified', 'Right-justified'];

const STEPS = [
  ['Cross', 'A child takes the mother’s order, but the father’s in a stretch where the mother leaves resources idle.'],
  [
    'Turn round',
    'The child is decoded, and so justified, in the other direction of time. If short enough, the child joins the other population.',
  ],
  [
    'Keep apart',
    'Of two members that are too alike, the shorter stays, or in a tie the newer. The distance required falls to 0 as the budget is spent.',
  ],
];

export function BestMechanism({ project, report }: MechanismProps<BestReport>) {
  const all = report?.populations.flat() ?? [];
  const [min, max] = [minOf(all, Number) - 1, maxOf(all, Number) + 1];
  const counts = report?.populations.flatMap((makespans) => rollups(makespans, ({ length }) => length, Number)) ?? [];
  const tallest = maxOf(counts, ([, count]) => count, 1);
  return (
    <div className="flex h-full flex-col gap-2">
      <p className="min-h-10 text-[15px] leading-5">{explainPopulations(project, report)}</p>
      <div className="grid min-h-0 flex-1 gap-x-5 gap-y-3 desk:grid-cols-3">
        <ol className="space-y-2 text-[13px] text-soft">
          {STEPS.map(([title, text]) => (
            <li key={title}>
              <strong className="text-ink">{title}.</strong> {text}
            </li>
          ))}
        </ol>
        {all.length > 0 &&
          POPULATIONS.map((title, index) => (
            <Histogram
              key={title}
              {...{ project, title, index, min, max, tallest }}
              makespans={report?.populations[index] ?? []}
            />
          ))}
      </div>
    </div>
  );
}

interface HistogramProps {
  readonly project: Project;
  readonly title: string;
  readonly index: number;
  readonly makespans: readonly number[];
  readonly min: number;
  readonly max: number;
  /** The top of the count axis, the same for both populations. */
  readonly tallest: number;
}

function Histogram({ project, title, index, makespans, min, max, tallest }: HistogramProps) {
  const options = useCallback(
    ({ width }: Size): PlotOptions => ({
      marginTop: 8,
      marginLeft: 30,
      marginBottom: 32,
      x: {
        domain: [min, max],
        label: 'makespan',
        labelAnchor: 'center',
        labelArrow: false,
        ...timeAxis(project, min, max, width / 50),
      },
      y: { domain: [0, tallest], label: null, grid: true, ticks: wholeTicks(0, tallest, 4), tickFormat: 'd' },
      marks: [
        ruleX([...makespans], {
          ...groupX({ y: 'count' }, { x: Number }),
          stroke: seriesStyle(index).color,
          strokeWidth: Math.min(36, Math.max(2, (0.6 * width) / (max - min + 1))),
        }),
        ruleY([0]),
      ],
    }),
    [project, makespans, index, min, max, tallest],
  );
  return (
    <div className="flex min-h-40 flex-col">
      <h3 className="text-[13px] font-semibold text-soft">{title} members</h3>
      <Plot
        label={`How many ${title.toLowerCase()} members have each makespan`}
        table={() => ({
          title: `${title} members`,
          columns: ['Makespan', 'Members'],
          rows: rollups(
            makespans,
            ({ length }) => length,
            (makespan) => timeInUnits(project, makespan),
          ).sort(([a], [b]) => a - b),
        })}
        options={options}
        className="flex-1"
      />
    </div>
  );
}
