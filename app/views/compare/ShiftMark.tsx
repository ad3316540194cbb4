import { activityMark } from '@app/charts/activity-mark';
import { profileOf } from '@app/charts/schedule/profile-marks';
import type { LayerProps } from '@app/charts/schedule/scene';
import { usageBetween, usageOf } from '@app/charts/schedule/usage';
import type { LeftShift } from '@core/schedule/classes';
import type { CSSProperties } from 'react';

/**
 * Animates a left shift: the part of an activity that could run earlier slides to that time, in the Gantt chart and in
 * each profile.
 */
export function ShiftMark({ shift: { activity, to, length }, ...layer }: LayerProps & { shift: LeftShift }) {
  const {
    scene: { plan },
    geometry,
    x,
  } = layer;
  const { id, holds } = plan.project.activities[activity];
  const width = Math.max(4, x(length) - x(0));
  const boxes = geometry.profiles.flatMap((band) => {
    const units = holds[band.resource];
    if (units === 0) return [];
    const { y } = profileOf(layer, band);
    const others = usageOf(plan, band.resource, (j) => j !== activity);
    return usageBetween(others, to, to + length).map(({ from, to, used }) => ({
      left: x(from),
      width: x(to) - x(from),
      top: y(used + units),
      height: y(0) - y(units),
    }));
  });
  const mark = activityMark(activity);
  return [{ left: x(to), width, top: geometry.rowTop(activity), height: geometry.barHeight }, ...boxes].map(
    ({ left, width, top, height }) => (
      <g
        key={`${left} ${top}`}
        {...mark}
        data-shift
        className="slides-left"
        pointerEvents="none"
        style={{ ...mark.style, '--from': `${x(plan.starts[activity]) - x(to)}px` } as CSSProperties}
      >
        <rect
          className="shape"
          x={left}
          y={top}
          width={width}
          height={height}
          rx={3}
          style={{ stroke: 'var(--color-ink)', strokeWidth: 1.5, strokeDasharray: '4 2' }}
        />
        {height > 9 && (
          <text className="label" x={left + width / 2} y={top + height / 2} dy="0.36em">
            {id.slice(0, 4)}
          </text>
        )}
      </g>
    ),
  );
}
