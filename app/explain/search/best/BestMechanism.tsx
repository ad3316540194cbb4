import { Plot } from '@app/charts/Plot';
import { seriesStyle } from '@app/charts/series';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import { maxOf, minOf } from '@core/numbers';
import type { BestReport } from '@core/search/best/best';
import { formatNumber } from '@core/text';
import { groupX, type PlotOptions, ruleX, ruleY } from '@observablehq/plot';
import { rollups } from 'd3';
import { useCallback } from 'react';
import type { MechanismProps } from '../mechanism';

const POPULATIONS = ['Left-justified', 'Right-justified'];

const STEPS = [
  ['Cross', 'A child takes its mother’s order, but its father’s in a stretch where she leaves resources idle.'],
  [
    'Turn round',
    'It is decoded in the other direction of time, which also justifies it, and joins the other population.',
  ],
  [
    'Keep apart',
    'Of two members that are too alike, only the shorter stays. The least distance falls to 0 with the budget.',
  ],
];

const periods = (value: number) => formatNumber(Math.round(value * 10) / 10);

function explainPopulations(report: BestReport | undefined): string {
  if (!report) return 'Two populations of schedules feed each other. Run it to see them converge.';
  const all = report.populations.flat();
  if (report.phase === 'seeding')
    return `The parallel scheme and justification have made ${all.length} first members, under noisy priorities.`;
  if (report.phase === 'proving')
    return 'The project is small, so a branch and bound tries to prove the best schedule optimal.';
  const [min, max] = [minOf(all, Number), maxOf(all, Number)];
  const makespans = min === max ? `all have makespan ${min}` : `have makespans of ${min} to ${max}`;
  const demand = report.minDistance < 0.05 ? '' : `, and must differ by ${periods(report.minDistance)}`;
  return `The ${all.length} members ${makespans}. An activity’s start differs by ${periods(report.meanDistance)} periods between two of them on average${demand}.`;
}

export function BestMechanism({ report }: MechanismProps<BestReport>) {
  const all = report?.populations.flat() ?? [];
  const [min, max] = [minOf(all, Number) - 1, maxOf(all, Number) + 1];
  return (
    <div className="flex h-full flex-col gap-2">
      <p className="min-h-10 text-[15px] leading-5">{explainPopulations(report)}</p>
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
            <Histogram key={title} {...{ title, index, min, max }} makespans={report?.populations[index] ?? []} />
          ))}
      </div>
    </div>
  );
}

interface HistogramProps {
  readonly title: string;
  readonly index: number;
  readonly makespans: readonly number[];
  readonly min: number;
  readonly max: number;
}

function Histogram({ title, index, makespans, min, max }: HistogramProps) {
  const counts = rollups(makespans, ({ length }) => length, Number);
  const tallest = maxOf(counts, ([, count]) => count, 1);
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
        ticks: Math.min(max - min, width / 50),
        tickFormat: 'd',
      },
      y: { label: null, grid: true, ticks: wholeTicks(0, tallest, 4), tickFormat: 'd' },
      marks: [
        ruleX([...makespans], {
          ...groupX({ y: 'count' }, { x: Number }),
          stroke: seriesStyle(index).color,
          strokeWidth: Math.min(36, Math.max(2, (0.6 * width) / (max - min + 1))),
        }),
        ruleY([0]),
      ],
    }),
    [makespans, index, min, max, tallest],
  );
  return (
    <div className="flex min-h-40 flex-col">
      <h3 className="text-[13px] font-semibold text-soft">{title} members</h3>
      <Plot
        label={`How many ${title.toLowerCase()} members have each makespan`}
        table={() => ({
          title: `${title} members`,
          columns: ['Makespan', 'Members'],
          rows: rollups(makespans, ({ length }) => length, Number).sort(([a], [b]) => a - b),
        })}
        options={options}
        className="flex-1"
      />
    </div>
  );
}
