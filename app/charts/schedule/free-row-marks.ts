import { range } from '@core/numbers';
import { amountInUnits, formatAmount } from '@core/project/ticks';
import { textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark } from '../mark';
import { triedSpan } from './attempt-marks';
import { AXIS_HEIGHT, FREE_ROW_HEIGHT, LABEL_HEIGHT } from './geometry';
import type { Profile } from './profile-marks';
import type { LayerProps } from './scene';
import { gridStep, longestLabel } from './units';
import { type UsageStep, usageBetween } from './usage';

const CELL_HEIGHT = FREE_ROW_HEIGHT - 5;

const topOf = ({ geometry }: LayerProps) => geometry.axisTop + AXIS_HEIGHT + 1;

const periodsOf = ({ from, to, used }: UsageStep) =>
  range(Math.ceil(to) - Math.floor(from)).map((offset) => {
    const period = Math.floor(from) + offset;
    return { from: Math.max(from, period), to: Math.min(to, period + 1), used };
  });

/** The stretches of time that get a cell: each tick in sight, or each interval where ticks would be too fine. */
function cellsOf({ scene, x }: LayerProps, { capacity, usage }: Profile): UsageStep[] {
  const intervals = usageBetween(usage, x.domain()[0], x.domain()[1]);
  const { ticks } = scene.plan.project;
  const step = gridStep(x(1) - x(0), textWidth(longestLabel(capacity, ticks?.amount), FONT_SIZE) + 2, ticks?.time);
  return step === 1 ? intervals.flatMap(periodsOf) : intervals;
}

function cellMark(layer: LayerProps, { from, to, used }: UsageStep, capacity: number, role: Mark['role']): Mark {
  const { x } = layer;
  const width = x(to) - x(from);
  const text = formatAmount(layer.scene.plan.project, capacity - used);
  const label = textWidth(text, FONT_SIZE) <= width && { text, textX: width / 2, textY: CELL_HEIGHT / 2 };
  return { id: `${role} ${from}`, role, x: x(from), y: topOf(layer), width, height: CELL_HEIGHT, ...label };
}

/** Under the axis, the capacity that the placed activities leave free. */
export function freeRowMarks(layer: LayerProps, profile: Profile): Mark[] {
  const { scene, geometry, x } = layer;
  const { name, capacity } = scene.plan.project.resources[profile.resource];
  const [left, y] = [x.range()[0], topOf(layer)];
  const text = geometry.namesInMargin ? `${name} free` : 'free';
  const marks: Mark[] = [
    ...cellsOf(layer, profile).map(
      (cell): Mark => ({
        ...cellMark(layer, cell, capacity, 'free'),
        attribute: 'data-free',
        value: amountInUnits(scene.plan.project, capacity - cell.used),
      }),
    ),
    { id: 'heading', role: 'tick', x: left - 6, y: y + CELL_HEIGHT / 2, text, anchor: 'end' },
  ];
  if (geometry.profiles.length > 1 && !geometry.namesInMargin) {
    marks.push({
      id: 'name',
      role: 'tick',
      x: left,
      y: y + CELL_HEIGHT + LABEL_HEIGHT / 2 + 1,
      text: `units of ${name}`,
      anchor: 'start',
    });
  }
  return marks;
}

/** The cells under the tried activity, red where too little is free, in a frame of the activity's length. */
export function triedCellMarks(layer: LayerProps, profile: Profile): Mark[] {
  const span = triedSpan(layer);
  if (!span) return [];
  const { x } = layer;
  const { resource, capacity } = profile;
  const cells = cellsOf(layer, profile)
    .filter(({ from, to }) => from < span.to && to > span.from)
    .map((cell) =>
      cellMark(
        layer,
        cell,
        capacity,
        cell.used + span.activity.holds[resource] > capacity ? 'free-short' : 'free-enough',
      ),
    );
  const [left, right] = [Math.max(x.range()[0], x(span.from)), Math.min(x.range()[1], x(span.to))];
  const frame = { x: left, y: topOf(layer) - 1, width: right - left, height: CELL_HEIGHT + 2, radius: 3 };
  return right > left ? [...cells, { id: 'frame', role: 'free-window', motion: 'still', ...frame }] : cells;
}
