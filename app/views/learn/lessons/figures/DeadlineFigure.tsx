import { Plot } from '@app/charts/Plot';
import { SeriesKey } from '@app/charts/SeriesKey';
import { seriesStyle } from '@app/charts/series';
import type { Size } from '@app/ui/use-size';
import { range } from '@core/numbers';
import { chanceBy } from '@core/risk/makespans';
import { pertChance } from '@core/risk/pert';
import { dot, gridY, line, ruleX } from '@observablehq/plot';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { rounded } from '../../practice/pert/words';
import type { CafeFacts } from '../cafe-facts';
import { Commentary } from './Commentary';
import { Figure } from './Figure';
import { Slider } from './Slider';

export const FIRST_DEADLINE = 23;
const [EARLIEST, LATEST] = [12, 32];
const TIMES = range(10 * (LATEST - EARLIEST) + 1).map((tenths) => EARLIEST + tenths / 10);

export const percent = (share: number) => `${Math.round(100 * share)}%`;

interface DeadlineFigureProps {
  readonly facts: CafeFacts;
  /** PERT's, then the simulation's without resources, then with them. */
  readonly curves: 1 | 2 | 3;
  readonly children?: ReactNode;
}

/** The chance of finishing by each day, with a deadline that the reader moves. */
export function DeadlineFigure({ facts, curves, children }: DeadlineFigureProps) {
  const [deadline, setDeadline] = useState(FIRST_DEADLINE);
  const series = useMemo(
    () =>
      [
        { title: 'Textbook PERT', chance: (time: number) => pertChance(facts.pert, time).chance },
        {
          title: 'Simulated, no resources',
          chance: (time: number) => chanceBy(facts.withoutResources.sorted, time).value,
        },
        {
          title: 'Simulated, with resources',
          chance: (time: number) => chanceBy(facts.withResources.sorted, time).value,
        },
      ]
        .slice(0, curves)
        .map((curve, place) => ({ ...curve, style: seriesStyle(place) })),
    [facts, curves],
  );
  const options = useCallback(
    ({ height }: Size) => ({
      marginLeft: 44,
      marginBottom: 36,
      x: { domain: [EARLIEST, LATEST], label: 'Days', labelArrow: 'none' as const },
      y: { domain: [0, 1], ticks: height < 260 ? 5 : 10, tickFormat: percent, label: null },
      marks: [
        gridY(),
        ruleX([deadline], { stroke: 'var(--color-ink)' }),
        ...series.flatMap(({ chance, style: { color, dash, symbol } }) => [
          line(
            TIMES.map((time) => [time, chance(time)]),
            { stroke: color, strokeWidth: 2.5, strokeDasharray: dash, strokeLinecap: 'butt' },
          ),
          dot([[deadline, chance(deadline)]], {
            symbol,
            r: 5,
            stroke: color,
            strokeWidth: 2,
            fill: 'var(--color-panel)',
          }),
        ]),
      ],
    }),
    [series, deadline],
  );
  const { mean, standardDeviation } = facts.pert;
  const { z, chance } = pertChance(facts.pert, deadline);
  const controls = (
    <>
      <Slider label="Deadline" value={deadline} min={EARLIEST} max={LATEST} step={0.5} onChange={setDeadline} />
      {children}
    </>
  );
  return (
    <Figure controls={controls}>
      {curves === 1 && (
        <Commentary>
          z = ({deadline} − {mean}) / {rounded(standardDeviation)} = {rounded(z)}, and the normal table gives{' '}
          <strong>{percent(chance)}</strong>.
        </Commentary>
      )}
      <div className="card flex min-h-72 flex-1 flex-col px-3 pt-2 pb-1 desk:min-h-0">
        <div role="status" aria-label="Chances" className="flex flex-wrap gap-x-4 text-[13px]">
          <span className="w-full font-semibold text-soft">Chance of finishing by day {deadline}</span>
          {series.map(({ title, chance, style }) => (
            <span key={title} className="flex items-center gap-1.5">
              <SeriesKey series={style} /> {title} <strong className="tabular-nums">{percent(chance(deadline))}</strong>
            </span>
          ))}
        </div>
        <Plot label="The chance of finishing by each day" options={options} className="flex-1" />
      </div>
    </Figure>
  );
}
