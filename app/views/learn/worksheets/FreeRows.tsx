import type { LayerProps } from '@app/charts/schedule/scene';
import { range } from '@core/numbers';
import { shorten } from '@core/text';

export const FREE_ROW = 20;
/** Boxes narrower than this hold no handwritten number, so several periods share one. */
const MIN_BOX = 10;

/** Under a blank chart, a row of boxes per resource for the capacity that is left in each period. */
export function FreeRows({ scene, geometry, x }: LayerProps) {
  const { resources, ticks } = scene.plan.project;
  const period = ticks?.time ?? 1;
  const [left, right] = x.range();
  const step = period * Math.ceil(MIN_BOX / (x(period) - left));
  const lines = range(Math.ceil(x.domain()[1] / step)).map((place) => `M${x(place * step)} 0v${FREE_ROW - 2}`);
  return (
    <svg
      role="img"
      aria-label="Free capacity in each period"
      width={right + geometry.right}
      height={resources.length * FREE_ROW}
    >
      {resources.map(({ name }, k) => (
        <g key={k} transform={`translate(0 ${k * FREE_ROW + 1})`}>
          <text x={left - 5} y={FREE_ROW - 7} textAnchor="end" fontSize={11} fill="currentColor">
            {resources.length === 1 ? 'Free' : geometry.namesInMargin ? `${name} free` : shorten(name, 5)}
          </text>
          <path
            d={`M${left} 0H${right}v${FREE_ROW - 2}H${left}z${lines.join('')}`}
            fill="none"
            stroke="var(--color-soft)"
            strokeWidth={0.6}
          />
        </g>
      ))}
    </svg>
  );
}
