import { pixels } from '@app/charts/mark';
import type { LayerProps } from '@app/charts/schedule/scene';
import type { Starts } from '@core/project/model';

interface MovesProps extends LayerProps {
  /** Where the bars were, or where they will go. */
  readonly other: Starts;
  readonly shows: 'previous' | 'next';
}

/** The shortest gap, in pixels, that has room for an arrow. */
const MIN_ARROW = 9;

/** A dashed outline at the other place of each bar that moves, and an arrow across the gap between the two. */
export function Moves({ scene: { plan }, geometry, x, other, shows }: MovesProps) {
  const height = pixels(geometry.barHeight);
  let outlines = '';
  let arrows = '';
  for (const j of plan.order) {
    if (other[j] === plan.starts[j]) continue;
    const width = pixels(x(plan.project.activities[j].duration) - x(0));
    const [here, there, top] = [x(plan.starts[j]), x(other[j]), geometry.rowTop(j)].map(pixels);
    outlines += `M${there} ${top}h${width}v${height}h${-width}Z`;
    if (Math.abs(here - there) - width < MIN_ARROW || height < 6) continue;
    const [from, to] = shows === 'previous' ? [there, here] : [here, there];
    const [tail, head, back] = from < to ? [from + width, to - 1, -4] : [from, to + width + 1, 4];
    arrows += `M${tail} ${top + height / 2}H${head}m${back} -3l${-back} 3l${back} 3`;
  }
  return (
    <g
      fill="none"
      stroke={shows === 'previous' ? 'var(--color-soft)' : 'var(--color-accent)'}
      strokeWidth={shows === 'previous' ? 1 : 1.5}
      pointerEvents="none"
    >
      <path data-moves={shows} d={outlines} strokeDasharray="4 3" />
      <path d={arrows} />
    </g>
  );
}
