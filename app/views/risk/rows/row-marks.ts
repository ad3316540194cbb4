import { activityTitle, textWidth } from '@app/charts/activity-mark';
import { FONT_SIZE, type Mark, type MarkRole, pixels } from '@app/charts/mark';
import { linearScale, type TimeScale } from '@app/charts/schedule/time-scale';
import { maxOf, sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatExact } from '@core/text';
import { ticks } from 'd3-array';
import { type RowDrawing, type RowLayout, rowMiddle, shownRows } from './row-layout';

export const MARGIN = 14;
export const AXIS_HEIGHT = 22;
const KEY_LINE = 17;
const SWATCH = 16;

export const widthOf = (text: string) => textWidth(text, FONT_SIZE);

export function textMark(
  id: string,
  role: MarkRole,
  text: string,
  x: number,
  y: number,
  anchor?: Mark['anchor'],
): Mark {
  return { id, role, text, x, y, anchor };
}

/** A rectangle between two values of `x`, centred on the height `middle`. */
export function spanMark(
  id: string,
  role: MarkRole,
  x: TimeScale,
  span: readonly number[],
  middle: number,
  height: number,
): Mark {
  const [from, to] = [x(Math.min(...span)), x(Math.max(...span))];
  return { id, role, x: from, y: middle - height / 2, width: to - from, height };
}

export const diamond = (half: number) => `M0 ${-half}L${half} 0L0 ${half}L${-half} 0Z`;

/** An activity's bar, or a diamond if it takes no time. */
export function barMark(
  project: Project,
  j: number,
  x: TimeScale,
  [start, finish]: readonly number[],
  middle: number,
  height: number,
): Mark {
  const activity = project.activities[j];
  const id = `bar ${j}`;
  const shape: Mark =
    finish > start
      ? { ...spanMark(id, 'shape', x, [start, finish], middle, height), radius: Math.min(3, height / 4) }
      : { id, role: 'shape', x: x(start), y: middle, path: diamond(pixels(Math.min(7, height / 2 + 1))) };
  return { ...shape, activity: j, attribute: 'data-bar', value: activity.id, tooltip: activityTitle(activity) };
}

export interface KeyEntry {
  readonly text: string;
  readonly role: MarkRole;
  /** How its sample differs from a small rectangle. */
  readonly sample?: Partial<Mark>;
}

export const LINE_SAMPLE = { width: undefined, path: `M0 4H${SWATCH}` };
export const POINT_SAMPLE = { width: undefined, path: `M8 -1L13 4L8 9L3 4Z` };

/** Closer than `widthOf`, since a key's entries stand side by side and its words are ours. */
const keyWidth = (text: string) =>
  sumOf(text, (letter) => (/[mwMW%]/.test(letter) ? 11 : /[ fijlrtI,.:]/.test(letter) ? 3.9 : 7.3));

/** The key, in lines across the top of a chart. It is part of the drawing, so that every export has it. */
export function keyMarks(entries: readonly KeyEntry[], width: number): { marks: Mark[]; height: number } {
  let [x, y] = [MARGIN, KEY_LINE / 2];
  const marks = entries.flatMap(({ text, role, sample }): Mark[] => {
    const length = SWATCH + 5 + keyWidth(text);
    if (x > MARGIN && x + length > width - 4) [x, y] = [MARGIN, y + KEY_LINE];
    const left = x;
    x += length + 10;
    return [
      { id: `sample ${text}`, role, x: left, y: y - 4, width: SWATCH, height: 8, ...sample },
      textMark(`key ${text}`, 'caption', text, left + SWATCH + 5, y, 'start'),
    ];
  });
  return { marks, height: y + KEY_LINE / 2 + 5 };
}

/** A scale over `values` with a little room at each end, except at a time of 0. */
export function scaleOver(values: readonly number[], left: number, right: number, fromZero = false): TimeScale {
  const [low, high] = [fromZero ? 0 : Math.min(...values), maxOf(values, Number)];
  const room = high > low ? (high - low) * (fromZero ? 0.01 : 0.06) : 1;
  return linearScale([fromZero ? 0 : low - room, high + room], [left, Math.max(left + 1, right)]);
}

type Extent = Pick<RowLayout, 'top' | 'bottom'>;

/** Grid lines through the rows, labelled below. `perUnit` of the scale's values make one of the labels'. */
export function axisMarks(name: string, x: TimeScale, { top, bottom }: Extent, perUnit: number, suffix = ''): Mark[] {
  const [low, high] = x.domain().map((value) => value / perUnit);
  const [left, right] = x.range();
  const label = (value: number) => formatExact(value + 0) + suffix;
  const fits = (values: number[]) =>
    values.length < 2 || x(values[1] * perUnit) - x(values[0] * perUnit) >= maxOf(values.map(label), widthOf) + 14;
  const values = [12, 8, 5, 3, 2, 1].map((count) => ticks(low, high, count)).find(fits) ?? [];
  return [
    ...values.flatMap((value): Mark[] => [
      {
        id: `${name} grid ${value}`,
        role: 'grid-line',
        x: x(value * perUnit),
        y: top,
        path: `M0 0V${pixels(bottom - top + 3)}`,
      },
      textMark(`${name} ${value}`, 'tick', label(value), x(value * perUnit), bottom + AXIS_HEIGHT / 2 + 1),
    ]),
    { id: `${name} axis`, role: 'axis-line', x: left, y: bottom, path: `M0 0H${pixels(right - left)}` },
  ];
}

export const timeAxisMarks = (project: Project, x: TimeScale, extent: Extent) =>
  axisMarks('time', x, extent, project.ticks?.time ?? 1);

export function upright(id: string, role: MarkRole, x: number, { top, bottom }: Extent): Mark {
  return { id, role, x, y: top, path: `M0 0V${pixels(bottom - top)}` };
}

/** Row labels, with the names if they take at most `room`, and the place where the chart can begin. */
export function rowLabels({ activities }: Project, room: number) {
  const titles = activities.map(activityTitle);
  const limit = Math.max(4, Math.floor(room / (0.56 * FONT_SIZE)));
  const labels =
    maxOf(titles, widthOf) <= room
      ? titles
      : activities.map(({ id }) => (id.length > limit ? `${id.slice(0, limit - 1)}…` : id));
  return { labels, left: MARGIN + maxOf(labels, widthOf) + 8 };
}

/** The selected row's tint and the rows' labels. Of squeezed rows, only the selected one has a label. */
export function rowMarks(
  { layout, activities, width }: Pick<RowDrawing, 'layout' | 'activities' | 'width'>,
  { labels, left }: ReturnType<typeof rowLabels>,
  selected?: number,
): Mark[] {
  const { rowHeight, labelled } = layout;
  return shownRows(layout).flatMap((row): Mark[] => {
    const j = activities[row];
    if (j === undefined) return [];
    const y = rowMiddle(layout, row);
    if (j !== selected)
      return labelled ? [{ ...textMark(`row ${j}`, 'caption', labels[j], left - 8, y, 'end'), activity: j }] : [];
    const height = Math.max(rowHeight, 5);
    return [
      { id: 'selected', role: 'selected-row', x: 6, y: y - height / 2, width: width - 12, height, radius: 3 },
      textMark(`row ${j}`, 'resource-name', labels[j], left - 8, y, 'end'),
    ];
  });
}
