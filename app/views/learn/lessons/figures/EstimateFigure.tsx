import { Plot } from '@app/charts/Plot';
import type { Size } from '@app/ui/use-size';
import { range, sumOf } from '@core/numbers';
import { meanOf } from '@core/project/estimate';
import type { Estimate } from '@core/project/model';
import { areaY, lineY, ruleX, ruleY, text } from '@observablehq/plot';
import { useCallback, useState } from 'react';
import { rounded } from '../../practice/pert/words';
import { Commentary } from './Commentary';
import { Figure } from './Figure';
import { Slider } from './Slider';

const LONGEST = 16;
const POINTS = 240;
const XY = { x: '0', y: '1' };

/** PERT's beta density, scaled to an area of 1. */
function densityOf({ optimistic, likely, pessimistic }: Estimate): [time: number, density: number][] {
  const width = pessimistic - optimistic;
  const mode = (likely - optimistic) / width;
  const heights = range(POINTS + 1).map((k) => (k / POINTS) ** (4 * mode) * (1 - k / POINTS) ** (4 - 4 * mode));
  const area = (sumOf(heights, (height) => height) * width) / POINTS;
  return heights.map((height, k) => [optimistic + (width * k) / POINTS, height / area]);
}

/** The distribution of one duration, whose best and worst case the reader moves. */
export function EstimateFigure({ estimate: first, shows }: { estimate: Estimate; shows: 'mean' | 'variance' }) {
  const [estimate, setEstimate] = useState(first);
  const { optimistic: a, likely: m, pessimistic: b } = estimate;
  const mean = meanOf(estimate);
  const deviation = (b - a) / 6;
  const options = useCallback(
    ({ width }: Size) => {
      const density = densityOf(estimate);
      const label = (time: number, words: string, more: object) =>
        text([time], {
          x: (x) => x,
          text: () => words,
          fontSize: 13,
          fontWeight: 600,
          fill: 'var(--color-ink)',
          ...more,
        });
      const band = shows === 'variance' ? density.filter(([time]) => Math.abs(time - mean) <= deviation) : [];
      const side = (isLeft: boolean) => ({
        frameAnchor: 'top',
        textAnchor: isLeft ? 'end' : 'start',
        dx: isLeft ? -5 : 5,
        dy: -16,
      });
      return {
        marginTop: 24,
        marginBottom: 36,
        marginLeft: 30,
        x: { domain: [0, LONGEST], ticks: width < 480 ? 8 : 16, label: 'Days', labelArrow: 'none' as const },
        y: { axis: null },
        marks: [
          areaY(density, { ...XY, fill: 'var(--color-accent)', fillOpacity: 0.14 }),
          areaY(band, { ...XY, fill: 'var(--color-accent)', fillOpacity: 0.3 }),
          lineY(density, { ...XY, stroke: 'var(--color-accent)', strokeWidth: 2 }),
          ruleY([0]),
          ruleX([m], { strokeDasharray: '4 3' }),
          ruleX([mean], { stroke: 'var(--color-ink)', strokeWidth: 2 }),
          label(m, `m = ${m}`, side(m <= mean)),
          label(mean, `mean ${rounded(mean)}`, side(m > mean)),
          label(a, 'a', { frameAnchor: 'bottom', dx: -8, dy: -5 }),
          label(b, 'b', { frameAnchor: 'bottom', dx: 8, dy: -5 }),
        ],
      };
    },
    [estimate, a, m, b, mean, deviation, shows],
  );
  const controls = (
    <>
      <Slider
        label="Optimistic"
        value={a}
        min={0}
        max={m}
        step={0.5}
        onChange={(optimistic) => setEstimate({ ...estimate, optimistic })}
      />
      <Slider
        label="Pessimistic"
        value={b}
        min={m + 1}
        max={LONGEST}
        step={1}
        onChange={(pessimistic) => setEstimate({ ...estimate, pessimistic })}
      />
    </>
  );
  return (
    <Figure controls={controls}>
      <Commentary>
        {shows === 'mean' ? (
          <>
            The mean is ({a} + 4 × {m} + {b}) / 6 = <strong>{rounded(mean)}</strong> days.
          </>
        ) : (
          <>
            σ = ({b} − {a}) / 6 = {rounded(deviation)}, so the variance is <strong>{rounded(deviation ** 2)}</strong>.
            The dark band reaches σ to each side of the mean.
          </>
        )}
      </Commentary>
      <div className="card grid min-h-60 flex-1 p-2 desk:min-h-0">
        <Plot label="How likely each duration is" options={options} />
      </div>
    </Figure>
  );
}
