import { textWidth } from '@app/charts/activity-mark';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import type { TimeScale } from '@app/charts/schedule/time-scale';
import { clamp } from '@core/numbers';
import type { Project } from '@core/project/model';
import { ticksPerUnit } from '@core/risk/mean-project';
import { formatExact } from '@core/text';
import { ticks } from 'd3';

export type Point = readonly [x: number, y: number];

export const pathThrough = (points: readonly Point[]) =>
  points.map(([x, y], place) => `${place ? 'L' : 'M'}${pixels(x)} ${pixels(y)}`).join('');

const LABEL_SPACING = 70;

/** An axis of real times at `bottom`, with round labels in the file's unit and grid lines up to `top`. */
export function axisMarks(id: string, project: Project, x: TimeScale, top: number, bottom: number): Mark[] {
  const unit = ticksPerUnit(project);
  const [[low, high], [left, right]] = [x.domain(), x.range()];
  const times = ticks(low / unit, high / unit, Math.max(3, (right - left) / LABEL_SPACING));
  return [
    ...times.flatMap((time): Mark[] => {
      const place = { x: x(time * unit), y: bottom };
      return [
        {
          id: `${id} line ${time}`,
          role: 'grid-line',
          ...place,
          path: `M0 0V${pixels(top - bottom)}`,
          motion: 'still',
        },
        { id: `${id} ${time}`, role: 'tick', ...place, textY: 11, text: formatExact(time), motion: 'still' },
      ];
    }),
    { id, role: 'axis-line', x: left, y: bottom, path: `M0 0H${pixels(right - left)}`, motion: 'still' },
  ];
}

/** Where to centre `text` so that it is near `x`, and within a chart of this width. */
export function centreWithin(text: string, x: number, width: number): number {
  const half = textWidth(text, FONT_SIZE) / 2 + 6;
  return clamp(x, half, width - half);
}

/** A span of times that is never empty, so that makespans without any spread have an axis too. */
export function spanOf(times: readonly number[], margin = 0): [low: number, high: number] {
  const [low, high] = [Math.min(...times), Math.max(...times)];
  const room = high - low > 1e-4 * high ? margin * (high - low) : high / 10 || 1;
  return [Math.max(0, low - room), high + room];
}
