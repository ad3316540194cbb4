import { Plot } from '@app/charts/Plot';
import type { Size } from '@app/ui/use-size';
import { clamp, maxOf, minOf, range } from '@core/numbers';
import { profileFinding, shareText } from '@core/study/significance/findings';
import { largestGap, type Profile, shareWithin } from '@core/study/significance/performance-profile';
import { dot, line, type PlotOptions } from '@observablehq/plot';
import { useCallback, useState } from 'react';
import { CurveLegend, opacityOf } from './CurveLegend';
import { Finding, Footnote, NeedsTwoMethods, type PartProps } from './ResultParts';
import { comparisonAt, labelsOf, type ResultsModel, unverifiedNote } from './results-model';

const AXES = { x: 'gap', y: 'share' };
const SYMBOLS_PER_CURVE = 4;

export function ResultProfiles({ model, budget }: PartProps) {
  const profiles = comparisonAt(model, budget)?.profiles;
  return profiles ? <Profiles model={model} profiles={profiles} /> : <NeedsTwoMethods />;
}

function Profiles({ model, profiles }: { model: ResultsModel; profiles: readonly Profile[] }) {
  const { rows } = model;
  const [pointed, setPointed] = useState<number>();
  const [focus, setFocus] = useState<number>();
  const end = 1.04 * maxOf(profiles, largestGap) || 1;
  const lowest = Math.min(80, 20 * Math.floor(minOf(profiles, ([{ share }]) => share) / 20));
  const options = useCallback(
    ({ width }: Size): PlotOptions => ({
      marginTop: 26,
      marginRight: 12,
      marginBottom: 34,
      x: { domain: [0, end], insetLeft: 8, ticks: width / 80, label: 'Within this % of the best method' },
      y: { domain: [lowest, 100], grid: true, ticks: 5, label: '% of instances' },
      marks: rows.flatMap(({ method, style }) => {
        const profile = profiles[method];
        const look = { ...AXES, stroke: style.color, opacity: opacityOf(method, focus) };
        // Each curve has its symbols at other gaps, so that curves that coincide can both be seen.
        const gaps = range(SYMBOLS_PER_CURVE).map(
          (step) => (end * (step + (method + 1) / (rows.length + 1))) / SYMBOLS_PER_CURVE,
        );
        const marked = [0, ...gaps].map((gap) => ({ gap, share: shareWithin(profile, gap) }));
        const steps = [...profile, { gap: end, share: 100 }];
        return [
          line(steps, { ...look, curve: 'step-after', strokeWidth: 2, strokeDasharray: style.dash }),
          dot(marked, { ...look, symbol: style.symbol, r: 3.5, fill: 'var(--color-panel)' }),
        ];
      }),
    }),
    [rows, profiles, end, lowest, focus],
  );
  const gap = Number(clamp(pointed ?? 0, 0, end).toFixed(1));
  return (
    <>
      <Finding>{profileFinding(profiles, labelsOf(model))}</Finding>
      <div className="flex min-h-0 flex-1 gap-x-3 px-3.5 max-sm:flex-col">
        <Plot
          label="Performance profiles: the share of instances on which each method is within a gap of the best"
          table={() => ({
            title: 'Performance profiles',
            columns: ['Method', 'Within % of the best', '% of instances'],
            rows: rows.flatMap(({ id, method }) => profiles[method].map((point) => [id, point.gap, point.share])),
          })}
          options={options}
          onPointX={setPointed}
          className="min-h-64 presenting:min-h-52 min-w-0 flex-1 text-xs!"
        />
        <CurveLegend
          heading={gap === 0 ? 'Best or tied for best on' : `Within ${gap}% of the best on`}
          entries={rows
            .toSorted((a, b) => profiles[b.method][0].share - profiles[a.method][0].share)
            .map((row) => ({ row, figure: shareText(shareWithin(profiles[row.method], gap)) }))}
          onFocus={setFocus}
        />
      </div>
      <Footnote>
        Higher is better. “Best” is the shortest mean makespan of these methods on each instance.{' '}
        {unverifiedNote(model)}
      </Footnote>
    </>
  );
}
