import { clamp, range } from '@core/numbers';
import { textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark, pixels } from '../mark';
import { labelBox } from './box-label';
import { AXIS_HEIGHT, LABEL_HEIGHT } from './geometry';
import { axisTime, type SchedulePlan } from './plan';
import { inWindow, type LayerProps } from './scene';
import type { TimeScale } from './time-scale';
import { gridStep, longestLabel, roundValues } from './units';

/** A line at every period needs this many pixels between two. */
const MIN_PERIOD = 12;
const MIN_SQUARE = 6;

function timeTicks(x: TimeScale, { project: { ticks }, rear }: SchedulePlan): number[] {
  const [left, right] = x.range();
  const [first, last] = x.domain();
  const spacing = textWidth(longestLabel(last, ticks?.time), FONT_SIZE) + (rear ? 36 : 22);
  const round = (from: number, to: number) => roundValues(from, to, Math.max(2, (right - left) / spacing), ticks?.time);
  if (!rear) return round(first, last);
  const back = round(rear.end - last, rear.end - first).map((time) => rear.end - time);
  // Where the two ways of counting meet, neither gets a label.
  const margin = rear.from > 0 ? spacing / 2.5 : 0;
  return [
    ...round(first, last).filter((time) => x(time) < x(rear.from) - margin),
    ...back.filter((time) => time <= rear.end && x(time) >= x(rear.from) + margin).reverse(),
  ];
}

const badgeWidth = (label: string) => textWidth(label, FONT_SIZE) + 8;

/** The labels of the time axis, but for those that the clock's badge would touch. */
export function timeLabelMarks({ scene, geometry, x }: LayerProps, top = geometry.axisTop): Mark[] {
  const clock = scene.markers?.find(({ kind }) => kind === 'clock');
  return timeTicks(x, scene.plan)
    .map(
      (time): Mark => ({
        id: `time ${axisTime(scene.plan, time)}`,
        role: 'tick',
        x: x(time),
        y: top + AXIS_HEIGHT / 2 + 1,
        text: axisTime(scene.plan, time),
      }),
    )
    .filter(
      (mark) =>
        !clock ||
        Math.abs(mark.x - x(clock.time)) > (badgeWidth(clock.label) + textWidth(mark.text ?? '', FONT_SIZE)) / 2 + 1,
    );
}

export function gridMarks({ scene, geometry: { gantt, axisTop, profiles, rowHeight }, x }: LayerProps): Mark[] {
  const [first, last] = x.domain();
  const [left, right] = x.range();
  const { project } = scene.plan;
  const labelled = timeTicks(x, scene.plan);
  const step = gridStep(x(1) - x(0), scene.squared ? MIN_SQUARE : MIN_PERIOD, project.ticks?.time);
  const times =
    step && labelled.every((time) => time % step === 0)
      ? range(Math.floor(last / step) - Math.ceil(first / step) + 1).map(
          (offset) => (Math.ceil(first / step) + offset) * step,
        )
      : labelled;
  const role = scene.squared ? 'square-line' : 'grid-line';
  const path = `M0 0V${pixels(axisTop - gantt.top)}`;
  const marks = times.map((time): Mark => ({ id: `grid ${time}`, role, x: x(time), y: gantt.top, path }));
  const rule = (id: string, role: Mark['role'], from: number, y: number) =>
    marks.push({ id, role, x: from, y, path: `M0 0H${right - from}` });
  if (profiles.length === 0) rule('base', 'axis-line', left, axisTop);
  // It runs through the margin, to part the rows' labels from the axis of units.
  else if (gantt.height > 0) rule('divider', 'square-line', 8, gantt.top + gantt.height + 1);
  if (scene.squared && gantt.height > 0) {
    for (const row of scene.plan.starts.keys())
      rule(`row line ${row}`, 'square-line', left, gantt.top + row * rowHeight - 1);
  }
  return marks;
}

/** A line of `length` down from a point, with a gap at each label of `bars` that it would cross. */
function linePastLabels(x: number, top: number, length: number, bars: readonly Mark[]): string {
  const gaps = bars
    .filter(({ text }) => text)
    .map(labelBox)
    .filter((box) => box.x + 1 < x && x < box.x + box.width - 1)
    .sort((a, b) => a.y - b.y)
    .map(({ y, height }) => `V${pixels(y - top)}M0 ${pixels(y + height - top)}`);
  return `M0 0${gaps.join('')}V${pixels(length)}`;
}

/** Each marker's line. The clock's label is a badge on the axis, and the others stand above the chart. */
export function markerMarks(
  {
    scene: {
      markers = [],
      plan: { rear },
    },
    geometry: { gantt, axisTop },
    x,
  }: LayerProps,
  bars: readonly Mark[],
): Mark[] {
  const taken: [from: number, to: number][] = [];
  return markers.flatMap(({ time, label, kind }): Mark[] => {
    if (!inWindow(x, time, time)) return [];
    const width = badgeWidth(label);
    const id = kind === 'cut' && !rear ? `cut ${time}` : kind;
    const line: Mark = {
      id,
      role: kind,
      x: x(time),
      y: gantt.top - 2,
      path:
        kind === 'clock' || gantt.height === 0
          ? `M0 0V${pixels(axisTop - gantt.top + 4)}`
          : linePastLabels(x(time), gantt.top - 2, gantt.height + 2, bars),
    };
    if (kind === 'clock') {
      const height = AXIS_HEIGHT - 4;
      const badge = { width, height, radius: height / 2, text: label, textX: width / 2, textY: height / 2 };
      return [
        line,
        {
          id: 'badge',
          role: 'clock-badge',
          attribute: 'data-marker',
          value: kind,
          x: x(time) - width / 2,
          y: axisTop + 3,
          ...badge,
        },
      ];
    }
    // A label moves aside for an earlier one while it still touches its own line, and is otherwise left out.
    const centre = [0, -0.5, 0.5]
      .map((shift) => clamp(x(time) + shift * width, width / 2, x.range()[1] + 16 - width / 2))
      .find((at) => taken.every(([from, to]) => at + width / 2 <= from || at - width / 2 >= to));
    if (centre === undefined) return [line];
    taken.push([centre - width / 2, centre + width / 2]);
    return [
      {
        ...line,
        attribute: 'data-marker',
        value: kind,
        text: label,
        textX: centre - x(time),
        textY: -LABEL_HEIGHT / 2,
      },
    ];
  });
}
