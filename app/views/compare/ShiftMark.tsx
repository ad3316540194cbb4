import { activityMark, fitText } from '@app/charts/activity-mark';
import { FONT_SIZE } from '@app/charts/mark';
import { areaBetween, profileOf } from '@app/charts/schedule/profile-marks';
import type { LayerProps } from '@app/charts/schedule/scene';
import { usageBetween } from '@app/charts/schedule/usage';
import type { LeftShift } from '@core/schedule/classes';
import type { CSSProperties } from 'react';

/**
 * Animates a left shift: the part of an activity that could run earlier slides to that time, in the Gantt chart and on
 * top of each profile. The scene must leave the activity out. Its old place is drawn here as an outline.
 */
export function ShiftMark({ shift: { activity, to, length }, ...layer }: LayerProps & { shift: LeftShift }) {
  const { scene, geometry, x } = layer;
  const { project, starts } = scene.plan;
  const { id, holds, duration } = project.activities[activity];
  const bar = (start: number, periods: number) => ({
    x: x(start),
    y: geometry.rowTop(activity),
    width: Math.max(2, x(periods) - x(0)),
    height: geometry.barHeight,
  });
  const blocks = geometry.profiles.flatMap((band) => {
    const units = holds[band.resource];
    const { y, usage } = profileOf(layer, band);
    const floor = usageBetween(usage, to, to + length);
    if (units === 0 || floor.length === 0) return [];
    const area = areaBetween(
      x,
      floor,
      ({ used }) => y(used),
      ({ used }) => y(used + units),
    );
    return [{ key: band.resource, ...area, width: x(floor[0].to) - x(to), height: y(0) - y(units) }];
  });
  const mark = activityMark(activity);
  const outline = { stroke: 'var(--color-ink)', strokeWidth: 1.5, strokeDasharray: '4 2' };
  return (
    <g pointerEvents="none">
      <rect {...bar(starts[activity], duration)} rx={3} fill="none" stroke="var(--color-soft)" strokeDasharray="2 3" />
      {[{ key: -1, path: undefined, ...bar(to, length) }, ...blocks].map(
        ({ key, path, x: left, y: top, width, height }) => (
          <g
            key={key}
            {...mark}
            data-shift
            className="slides-left"
            style={{ ...mark.style, '--from': `${x(starts[activity]) - x(to)}px` } as CSSProperties}
          >
            <path
              className="shape"
              transform={`translate(${left} ${top})`}
              d={path ?? `M0 0H${width}V${height}H0Z`}
              style={outline}
            />
            {height >= FONT_SIZE && (
              <text className="label" x={left + width / 2} y={top + height / 2} dy="0.36em">
                {fitText(id, width, FONT_SIZE)}
              </text>
            )}
          </g>
        ),
      )}
    </g>
  );
}
