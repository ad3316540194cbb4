import { activityTitle } from '@app/charts/activity-mark';
import type { SchedulePlan } from '@app/charts/schedule/plan';
import { usageSteps } from '@app/charts/schedule/usage';
import { escapeLatex } from '@core/formats/text-tables';
import { maxOf, range } from '@core/numbers';
import { shorten } from '@core/text';
import { ticks } from 'd3';
import { colourOf, decimal, LETTER, PAGE, point, tikzPicture } from './tikz';

const MAX_ROWS = 16;
const LABEL_SCALE = 0.8;
const MIN_LABEL_SCALE = 0.3;
/** The space above each profile for the resource's name, in centimetres. */
const HEADROOM = 0.6;

/** The Gantt chart of a feasible schedule above one profile per resource. Coordinates are centimetres. */
export function scheduleTikz(
  { project, starts, makespan, lanes, laneCount, blocks, stacked }: SchedulePlan,
  caption: string,
) {
  const { activities, resources } = project;
  const margin = maxOf(resources, ({ capacity }) => String(capacity).length * LETTER.width, 0) + 0.7;
  const width = PAGE.width - margin;
  const x = (time: number) => (time / Math.max(1, makespan)) * width;
  const ownRows = activities.length <= MAX_ROWS;
  const rowCount = ownRows ? activities.length : laneCount;
  const rowHeight = Math.min(0.5, (PAGE.height * 0.4) / rowCount);
  const profileHeight = Math.max(0.5, Math.min(2.6, (PAGE.height * 0.55) / resources.length - HEADROOM));
  const ganttBottom = resources.length * (profileHeight + HEADROOM) + 0.1;
  const top = ganttBottom + rowCount * rowHeight;

  function box(j: number, from: number, to: number, low: number, high: number): string {
    const scaleFor = (text: string) =>
      Math.min(LABEL_SCALE, x(to - from) / (text.length * LETTER.width + 0.04), (high - low) / (LETTER.height * 0.8));
    const title = activityTitle(activities[j]);
    const label = scaleFor(title) >= 0.6 ? title : shorten(activities[j].id, 16);
    const scale = scaleFor(label);
    const node = scale < MIN_LABEL_SCALE ? '' : ` node[midway, scale=${decimal(scale)}] {${escapeLatex(label)}}`;
    return `\\draw[block, fill=${colourOf(j)}] ${point(x(from), low)} rectangle ${point(x(to), high)}${node};`;
  }

  const tickCount = Math.min(14, width / (String(makespan).length * LETTER.width + 0.6));
  const axis = ticks(0, Math.max(1, makespan), tickCount)
    .filter(Number.isInteger)
    .map((time) => `\\draw[black!12] ${point(x(time), top)} -- ${point(x(time), 0)} node[note, below] {${time}};`);
  const bars = activities.map(({ id, duration }, j) => {
    const high = top - (ownRows ? j : lanes[j]) * rowHeight;
    if (duration > 0) return box(j, starts[j], starts[j] + duration, high - rowHeight * 0.85, high);
    const centre = point(x(starts[j]), high - rowHeight * 0.425);
    return `\\path ${centre} node[block, fill=${colourOf(j)}, rotate=45, inner sep=2pt] {} node[note, right=2pt] {${escapeLatex(shorten(id, 16))}};`;
  });
  const profiles = resources.flatMap(({ name, capacity }, k) => {
    const base = (resources.length - 1 - k) * (profileHeight + HEADROOM);
    const y = (units: number) => base + (units / Math.max(1, capacity)) * profileHeight;
    const levels = y(1) - base >= LETTER.height ? range(capacity + 1) : [0, capacity];
    return [
      ...(stacked[k]
        ? blocks[k].map(({ activity, from, to, bottom, units }) =>
            box(activity, from, to, y(bottom), y(bottom + units)),
          )
        : usageSteps(blocks[k], 0, makespan).map(
            ({ from, to, used }) => `\\fill[black!30] ${point(x(from), base)} rectangle ${point(x(to), y(used))};`,
          )),
      ...levels.map((units) => `\\node[note, left] at ${point(0, y(units))} {${units}};`),
      `\\draw[black!70] ${point(0, base)} -- ${point(width, base)};`,
      `\\draw[dashed] ${point(0, y(capacity))} -- ${point(width, y(capacity))} node[note, above left, inner sep=2pt] {${escapeLatex(shorten(name, 50))}, capacity ${capacity}};`,
    ];
  });
  const end = `\\draw[densely dotted] ${point(x(makespan), ganttBottom)} -- ${point(x(makespan), top)} node[note, above left] {makespan ${makespan}};`;
  const options = ['block/.style={draw=black!70, line width=0.3pt}', `note/.style={text=black, scale=${LABEL_SCALE}}`];
  return tikzPicture(project, caption, options, [...axis, ...bars, end, ...profiles]);
}
