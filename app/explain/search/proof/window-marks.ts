import { activityTitle, fitText, textWidth } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import { AXIS_HEIGHT, LABEL_HEIGHT } from '@app/charts/schedule/geometry';
import { linearScale } from '@app/charts/schedule/time-scale';
import { longestLabel, roundValues } from '@app/charts/schedule/units';
import type { Size } from '@app/ui/size';
import { clamp, maxOf, minOf, sumOf } from '@core/numbers';
import { linkLabel, linksInto } from '@core/project/links';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { shorten } from '@core/text';
import { edgeOf, type Span, type WindowRow, type WindowScene } from './window-scene';

const MIN_ROW = 14;
/** Thinner rows have no labels. */
const MIN_LABELLED_ROW = 8.5;
const MAX_ROW = 44;
const BAR_SHARE = 0.76;
const TOP = LABEL_HEIGHT + 2;
const KEY_HEIGHT = 18;
/** Between the rows and their total. */
const TOTAL_GAP = 4;
const MAX_HEADING = 11;

/** The lit rows, and as many of their neighbours as fit. */
function rowsThatFit(rows: readonly WindowRow[], count: number): WindowRow[] {
  const lit = rows.filter((row) => row.lit);
  const distance = ({ activity }: WindowRow) => minOf(lit, (row) => Math.abs(row.activity - activity), rows.length);
  return rows
    .map((row) => ({ row, distance: distance(row) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ row }) => row)
    .sort((a, b) => a.activity - b.activity);
}

function layOut(scene: WindowScene, size: Size) {
  const { project, total, keyed } = scene;
  const fixed = TOP + AXIS_HEIGHT + (keyed ? KEY_HEIGHT : 0) + (total ? TOTAL_GAP : 0);
  const totalHeight = total ? clamp((size.height - fixed) / (scene.rows.length + 1), MIN_ROW, MAX_ROW) : 0;
  const room = Math.max(MIN_ROW, size.height - fixed - totalHeight);
  const rows = keyed ? rowsThatFit(scene.rows, Math.max(1, Math.floor(room / MIN_ROW))) : scene.rows;
  const rowHeight = Math.min(room / rows.length, MAX_ROW);
  const heightOf = (place: number) => (place < rows.length ? rowHeight : totalHeight);

  const labels = [...scene.rows.map(({ activity }) => project.activities[activity].id), total?.label ?? ''];
  const left =
    12 +
    Math.min(
      size.width * 0.26,
      maxOf(labels, (label) => textWidth(label, FONT_SIZE)),
    );
  const columns = scene.columns.map((column) => {
    const heading = shorten(column.heading, MAX_HEADING);
    const texts = [heading, column.total ?? '', ...scene.rows.map(({ activity }) => column.cell(activity))];
    return { ...column, heading, width: 8 + maxOf(texts, (text) => textWidth(text, FONT_SIZE)) };
  });
  // Steps keep room for their one column, so that the axis holds still while resources take turns.
  const names =
    keyed && project.resources.length > 1 ? project.resources.map(({ name }) => shorten(name, MAX_HEADING)) : [];
  const margin = maxOf(
    names,
    (name) => 8 + textWidth(name, FONT_SIZE),
    sumOf(columns, ({ width }) => width),
  );
  const x = linearScale([0, Math.max(1, scene.horizon)], [left, Math.max(left + 1, size.width - margin - 12)]);
  const middle = (place: number) =>
    TOP + place * rowHeight + heightOf(place) / 2 + (place === rows.length ? TOTAL_GAP : 0);
  return {
    ...{ scene, rows, columns, x, left, middle },
    barHeight: rowHeight * BAR_SHARE,
    width: size.width,
    height: Math.floor(fixed + rows.length * rowHeight + totalHeight),
    axis: TOP + rows.length * rowHeight + totalHeight + (total ? TOTAL_GAP : 0),
    box: ({ from, to }: Span, place: number) => ({
      x: x(from),
      y: middle(place) - (heightOf(place) * BAR_SHARE) / 2,
      width: Math.max(1, x(to) - x(from)),
      height: heightOf(place) * BAR_SHARE,
      radius: Math.min(3, rowHeight / 5),
    }),
    /** A text in a row, which ends at `x`. */
    label: (id: string, text: string, x: number, place: number, strong?: boolean): Mark => ({
      ...{ id, x, y: middle(place), anchor: 'end', role: strong ? 'resource-name' : 'note' },
      text: heightOf(place) < MIN_LABELLED_ROW ? '' : text,
      fontSize: Math.min(FONT_SIZE, heightOf(place)),
    }),
  };
}

type Layout = ReturnType<typeof layOut>;

function axisMarks({ scene: { project, horizon, interval }, x, axis }: Layout): Mark[] {
  const [left, right] = x.range();
  const spacing = textWidth(longestLabel(horizon, project.ticks?.time), FONT_SIZE) + 14;
  const round = roundValues(0, horizon, Math.max(2, (right - left) / spacing / 1.3), project.ticks?.time);
  // The sentence names the interval's ends, so the axis does too.
  const ends = interval ? [interval.from, interval.to] : [];
  const labelled: number[] = [];
  for (const time of [...ends, ...round])
    if (labelled.every((other) => Math.abs(x(other) - x(time)) >= spacing - 12)) labelled.push(time);
  const path = `M0 0V${pixels(axis - TOP)}`;
  return [
    ...(interval ? [interval] : []).map(
      ({ from, to }): Mark => ({
        ...{ id: 'interval', role: 'interval', motion: 'still' },
        ...{ x: x(from), y: TOP, width: x(to) - x(from), height: axis - TOP },
      }),
    ),
    ...round.map((time): Mark => ({ id: `grid ${time}`, role: 'grid-line', x: x(time), y: TOP, path })),
    { id: 'axis', role: 'axis-line', x: left, y: axis, path: `M0 0H${pixels(right - left)}` },
    ...labelled.map(
      (time): Mark => ({
        ...{ id: `time ${time}`, role: ends.includes(time) ? 'resource-name' : 'tick' },
        ...{ x: x(time), y: axis + AXIS_HEIGHT / 2 + 1, text: formatTime(project, time) },
      }),
    ),
  ];
}

function lineMark({ scene: { project, line }, x, axis }: Layout): Mark {
  const text = `${line.kind} ${formatTime(project, line.time)}`;
  const half = textWidth(text, FONT_SIZE) / 2;
  return {
    ...{ id: 'line', role: line.kind === 'deadline' ? 'cut' : 'makespan', text },
    ...{ x: x(line.time), y: TOP - 2, path: `M0 0V${pixels(axis - TOP + 2)}` },
    ...{ textX: Math.min(0, x.range()[1] + 10 - half - x(line.time)), textY: -LABEL_HEIGHT / 2 },
  };
}

const labelMark = ({ left, label }: Layout, id: string, text: string, place: number, strong?: boolean) =>
  label(id, fitText(text, left - 11, FONT_SIZE), left - 9, place, strong);

function rowMarks(layout: Layout, row: WindowRow, place: number): Mark[] {
  const { scene, x, box, middle, barHeight } = layout;
  const { project } = scene;
  const { activity, window, former, start, tried, bounds = [] } = row;
  const { id, duration } = project.activities[activity];
  const bar = { from: start, to: start + duration };
  const { solid = bar } = row;
  const time = (ticks: number) => formatTime(project, ticks);
  const title = `${activityTitle(project.activities[activity])}: takes ${time(duration)}`;
  const tooltip = window ? `${title}, between ${time(window.from)} and ${time(window.to)}` : title;
  const shape = { role: 'shape', activity, tooltip } as const;
  const half = barHeight / 2;
  const marks: Mark[] = [{ ...labelMark(layout, `label ${id}`, id, place, row.lit), activity }];
  if (former) marks.push({ id: `former ${id}`, role: 'former-window', motion: 'still', ...box(former, place) });
  if (window) marks.push({ id: `window ${id}`, role: 'time-window', tooltip, ...box(window, place) });
  if (duration === 0) {
    const path = `M0 ${-half}L${half} 0L0 ${half}L${-half} 0Z`;
    marks.push({ id: `bar ${id}`, ...shape, x: x(start), y: middle(place), path });
  } else {
    marks.push({ id: `bar ${id}`, ...shape, state: 'dimmed', ...box(bar, place) });
    if (solid.to > solid.from) marks.push({ id: `solid ${id}`, ...shape, ...box(solid, place) });
  }
  if (tried !== undefined) {
    // The bar may be pushed off the axis.
    const [from, to] = [tried, tried + duration].map((end) => clamp(end, 0, scene.horizon));
    marks.push({ id: `tried ${id}`, role: 'misfit', motion: 'appears', ...box({ from, to }, place) });
  }
  for (const bound of bounds) {
    const tip = bound.kind === 'earliest' ? 1 : -1;
    const wing = Math.min(4, half - 2);
    marks.push({
      ...{ id: `${bound.kind} ${id}`, role: 'window-edge', motion: 'appears' },
      ...{ x: x(clamp(edgeOf(project, bound), 0, scene.horizon)), y: middle(place) },
      path: `M0 ${-half - 1}V${half + 1}M0 0H${13 * tip}M${9 * tip} ${-wing}L${13 * tip} 0L${9 * tip} ${wing}`,
    });
  }
  return marks;
}

/** An arrow from each row to the next, along the link that decides its start. */
function chainMarks({ scene: { project }, rows, x, middle, barHeight }: Layout): Mark[] {
  return rows.slice(1).flatMap(({ activity, start }, place): Mark[] => {
    const before = rows[place];
    const link = linksInto(project, activity).find(
      ({ predecessor, distance }) => predecessor === before.activity && before.start + distance === start,
    );
    if (!link) return [];
    const endOf = (row: WindowRow, end: string) =>
      x(row.start + (end === 'F' ? project.activities[row.activity].duration : 0));
    const [from, to] = [endOf(before, link.type[0]), endOf(rows[place + 1], link.type[1])];
    const top = middle(place + 1) - barHeight / 2;
    const drop = pixels(top - middle(place));
    const text = linkLabel(link.type, timeInUnits(project, link.lag));
    const right = Math.max(to, x(before.start + project.activities[before.activity].duration));
    const marks: Mark[] = [
      { id: `arc ${place}`, role: 'current-arc', x: from, y: middle(place), path: `M0 0H${pixels(to - from)}V${drop}` },
      { id: `head ${place}`, role: 'current-arrowhead', x: to, y: top + 1, path: 'M0 0L-3.5 -6L3.5 -6Z' },
    ];
    if (text) marks.push({ id: `link ${place}`, role: 'note', x: right + 6, y: middle(place), text, anchor: 'start' });
    return marks;
  });
}

function totalMarks(layout: Layout): Mark[] {
  const { scene, rows, box } = layout;
  const { project, total, interval } = scene;
  if (!total || !interval) return [];
  let end = interval.from;
  const blocks = total.blocks.map(({ activity, length }): Mark => {
    const frame = box({ from: end, to: end + length }, rows.length);
    end += length;
    const { id } = project.activities[activity];
    const label = { text: fitText(id, frame.width - 2, FONT_SIZE), textX: frame.width / 2, textY: frame.height / 2 };
    return { id: `block ${id}`, role: 'shape', activity, ...frame, ...label };
  });
  return [
    labelMark(layout, 'total', total.label, rows.length, true),
    ...blocks,
    { id: 'excess', role: 'overload', ...box(total.overload, rows.length) },
  ];
}

function columnMarks({ columns, rows, width, label }: Layout): Mark[] {
  return columns.flatMap(({ heading, cell, total }, at): Mark[] => {
    const x = width - 2 - sumOf(columns.slice(at + 1), (column) => column.width);
    return [
      { id: `heading ${at}`, role: 'note', x, y: LABEL_HEIGHT / 2, text: heading, anchor: 'end' },
      ...rows.map(({ activity, lit }, place) => label(`cell ${at} ${activity}`, cell(activity), x, place, lit)),
      ...(total ? [label(`total ${at}`, total, x, rows.length, true)] : []),
    ];
  });
}

function keyMarks({ scene, rows, axis, width }: Layout): Mark[] {
  const y = axis + AXIS_HEIGHT + KEY_HEIGHT / 2;
  const entries = [
    ['time-window', 'window'],
    ['pale-key', 'earliest place'],
    ['solid-key', 'sure to run'],
  ] as const;
  let x = 2;
  const marks = (rows.some(({ window }) => window) ? entries : []).flatMap(([role, text]): Mark[] => {
    const at = x;
    x += 38 + textWidth(text, FONT_SIZE) * 0.8;
    return [
      { id: `key ${role}`, role, x: at, y: y - 5, width: 14, height: 10, radius: 2 },
      { id: `key text ${role}`, role: 'note', x: at + 18, y, text, anchor: 'start' },
    ];
  });
  if (rows.length === scene.rows.length) return marks;
  const shown = `${rows.length} of ${scene.rows.length}`;
  const text = width - x > 150 ? `${shown} activities` : shown;
  return [...marks, { id: 'shown', role: 'note', x: width - 2, y, text, anchor: 'end' }];
}

/** A row for each activity on one time axis. */
export function drawWindows(scene: WindowScene, size: Size): Drawing {
  const layout = layOut(scene, size);
  const marks = [
    ...axisMarks(layout),
    ...layout.rows.flatMap((row, place) => rowMarks(layout, row, place)),
    ...(scene.chained ? chainMarks(layout) : []),
    ...totalMarks(layout),
    ...columnMarks(layout),
    lineMark(layout),
    ...(scene.keyed ? keyMarks(layout) : []),
  ];
  return { marks, width: layout.width, height: layout.height };
}
