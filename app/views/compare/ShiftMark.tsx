import { activityMark } from '@app/charts/activity-mark';
import type { LayerProps } from '@app/charts/schedule/scene';
import { usageSteps } from '@app/charts/schedule/usage';
import { maxOf } from '@core/numbers';
import type { LeftShift } from '@core/schedule/classes';
import { scaleLinear } from 'd3';
import type { CSSProperties } from 'react';

/**
 * Animates a left shift: the part of an activity that could run earlier slides to that time, in the Gantt chart and in
 * each profile.
 */
export function ShiftMark({
  scene: { plan },
  geometry,
  x,
  shift: { activity, to, length },
}: LayerProps & { shift: LeftShift }) {
  const { id, holds } = plan.project.activities[activity];
  const width = Math.max(4, x(length) - x(0));
  const boxes = plan.project.resources.flatMap(({ capacity }, k) => {
    if (holds[k] === 0) return [];
    const { top, height } = geometry.profiles[k];
    const y = scaleLinear([0, capacity], [top + height, top + geometry.headroom]);
    const others = plan.blocks[k].filter((block) => block.activity !== activity);
    const used = maxOf(usageSteps(others, to, to + length), (step) => step.used);
    return [{ top: y(used + holds[k]), height: y(0) - y(holds[k]) }];
  });
  const mark = activityMark(activity);
  return [{ top: geometry.rowTop(activity), height: Math.max(3, geometry.rowHeight - 3) }, ...boxes].map(
    ({ top, height }) => (
      <g
        key={top}
        {...mark}
        data-shift
        className="slides-left"
        pointerEvents="none"
        style={{ ...mark.style, '--from': `${x(plan.starts[activity]) - x(to)}px` } as CSSProperties}
      >
        <rect
          className="shape"
          x={x(to)}
          y={top}
          width={width}
          height={height}
          rx={3}
          style={{ stroke: 'var(--color-ink)', strokeWidth: 1.5, strokeDasharray: '4 2' }}
        />
        {height > 9 && (
          <text className="label" x={x(to) + width / 2} y={top + height / 2} dy="0.36em">
            {id.slice(0, 4)}
          </text>
        )}
      </g>
    ),
  );
}
