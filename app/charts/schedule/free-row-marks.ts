import { range } from '@core/numbers';
import { formatNumber } from '@core/text';
import { textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark } from '../mark';
import { triedSpan } from './attempt-marks';
import { AXIS_HEIGHT, FREE_ROW_HEIGHT, LABEL_HEIGHT } from './geometry';
import type { Profile } from './profile-marks';
import type { LayerProps } from './scene';
import { type UsageStep, usageBetween } from './usage';

const CELL_HEIGHT = FREE_ROW_HEIGHT - 5;

/** Under the axis, the capacity that is free in each period, or in each interval where periods would be too narrow. */
export function freeRowMarks(layer: LayerProps, { resource, capacity, usage }: Profile): Mark[] {
  const { scene, geometry, x } = layer;
  const { project } = scene.plan;
  const [left, right] = x.range();
  const y = geometry.axisTop + AXIS_HEIGHT + 1;
  const intervals = usageBetween(usage, ...(x.domain() as [number, number]));
  const periodsOf = ({ from, to, used }: UsageStep) =>
    range(Math.ceil(to) - Math.floor(from)).map((offset) => {
      const period = Math.floor(from) + offset;
      return { from: Math.max(from, period), to: Math.min(to, period + 1), used };
    });
  const perPeriod = x(1) - x(0) >= textWidth(formatNumber(capacity), FONT_SIZE) + 2;
  const span = triedSpan(layer);
  const units = span?.activity.holds[resource] ?? 0;

  const cells = (perPeriod ? intervals.flatMap(periodsOf) : intervals).flatMap(({ from, to, used }): Mark | [] => {
    const tried = span && from < span.to && to > span.from;
    const role = !tried ? 'free' : used + units > capacity ? 'free-short' : 'free-enough';
    const width = x(to) - x(from);
    const text = formatNumber(capacity - used);
    const fits = textWidth(text, FONT_SIZE) <= width + 1;
    if (!fits && role !== 'free-short' && width < 3) return [];
    return {
      id: `free ${from}`,
      role,
      attribute: 'data-free',
      value: capacity - used,
      x: x(from),
      y,
      width,
      height: CELL_HEIGHT,
      ...(fits && { text, textX: width / 2, textY: CELL_HEIGHT / 2 }),
    };
  });

  const { name } = project.resources[resource];
  const several = geometry.profiles.length > 1;
  const inMargin = geometry.namesInMargin;
  const marks: Mark[] = [
    ...cells,
    {
      id: 'free',
      role: 'tick',
      x: left - 6,
      y: y + CELL_HEIGHT / 2,
      text: inMargin ? `${name} free` : 'free',
      anchor: 'end',
    },
  ];
  if (several && !inMargin) {
    marks.push({
      id: 'of',
      role: 'tick',
      x: left,
      y: y + CELL_HEIGHT + LABEL_HEIGHT / 2 + 1,
      text: `units of ${name}`,
      anchor: 'start',
    });
  }
  const [from, to] = span ? [Math.max(left, x(span.from)), Math.min(right, x(span.to))] : [0, 0];
  if (to > from)
    marks.push({
      id: 'window',
      role: 'free-window',
      motion: 'still',
      x: from,
      y: y - 1,
      width: to - from,
      height: CELL_HEIGHT + 2,
      radius: 3,
    });
  return marks;
}
