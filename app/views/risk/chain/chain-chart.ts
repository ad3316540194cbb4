import { type Mark, pixels } from '@app/charts/mark';
import type { Size } from '@app/ui/size';
import type { Project } from '@core/project/model';
import {
  BUFFER_RULES,
  type BufferRule,
  type Buffers,
  type CriticalChainPlan,
  type TimeBuffer,
} from '@core/risk/buffers';
import { TOLERANCE } from '@core/risk/network';
import { percentText, roundedText } from '../format';
import { layOutRows, type RowDrawing, rowMiddle, shownRows } from '../rows/row-layout';
import {
  AXIS_HEIGHT,
  barMark,
  type KeyEntry,
  keyMarks,
  LINE_SAMPLE,
  MARGIN,
  rowLabels,
  rowMarks,
  scaleOver,
  spanMark,
  textMark,
  timeAxisMarks,
  widthOf,
} from '../rows/row-marks';

export const lastOf = ({ activities }: TimeBuffer) => activities[activities.length - 1];

/** A feeding buffer that is longer than the time until the plan needs its chain. */
export const overhangs = ({ size, room }: TimeBuffer) => size > room + TOLERANCE;

export const allBuffers = ({ project, feeding }: Buffers) => [project, ...feeding];

/** The place in `allBuffers` of the one that follows an activity, or else protects it, or else of the project's. */
export function bufferOf(buffers: Buffers, activity?: number): number {
  const all = allBuffers(buffers);
  const following = all.findIndex((buffer) => lastOf(buffer) === activity);
  return following >= 0
    ? following
    : Math.max(
        0,
        all.findIndex(({ activities }) => activities.some((j) => j === activity)),
      );
}

export interface ChainChart {
  readonly project: Project;
  readonly result: CriticalChainPlan;
  readonly rule: BufferRule;
  readonly selected?: number;
  readonly page?: number;
}

function keyOf({ result: { chain, buffers }, rule }: ChainChart): KeyEntry[] {
  const inList = chain.slice(1).some(({ waitedFor }) => waitedFor === 'list');
  return [
    { role: 'link-wait', text: 'Waits for a link', sample: LINE_SAMPLE },
    { role: 'resource-wait', text: `Waits for a resource${inList ? ' or its turn' : ''}`, sample: LINE_SAMPLE },
    { role: 'buffer', text: 'Buffer, with the chance that it holds' },
    ...(buffers[rule].feeding.some(overhangs)
      ? [{ role: 'buffer-overhang', text: 'No room in the plan' } as const]
      : []),
  ];
}

/** The plan as a Gantt chart: the critical chain, a row for the project buffer, and the rest with their feeding buffers. */
export function drawChain(chart: ChainChart, { width, height }: Size): RowDrawing {
  const { project, result, rule, selected, page } = chart;
  const { plan, chain } = result;
  const buffers = result.buffers[rule];
  const onChain = new Set(buffers.project.activities);
  const activities = [...onChain, undefined, ...plan.order.filter((j) => !onChain.has(j))];
  const key = keyMarks(keyOf(chart), width);
  const layout = layOutRows(activities.length, key.height, height - AXIS_HEIGHT - 2, page);
  const labels = rowLabels(project, width / 4);
  // One scale for both rules, so that only the buffers change with the rule.
  const ends = BUFFER_RULES.flatMap((each) => allBuffers(result.buffers[each]).map(({ start, size }) => start + size));
  const x = scaleOver(ends, labels.left, width - MARGIN - widthOf('100%') - 4, true);
  const thickness = Math.min(0.68 * layout.rowHeight, 34);
  const following = new Map(buffers.feeding.map((buffer) => [lastOf(buffer), buffer]));
  const inFocus = new Set(allBuffers(buffers)[bufferOf(buffers, selected)].activities);

  const bufferMarks = (name: string, buffer: TimeBuffer, room: number, y: number): Mark[] => {
    const { start, size, holds } = buffer;
    const tooltip = `Buffer of ${roundedText(project, size)}, holds in ${percentText(holds.value)} of the rolls`;
    const parts = [
      spanMark(`buffer ${name}`, 'buffer', x, [start, start + Math.min(size, room)], y, 0.6 * thickness),
      spanMark(
        `overhang ${name}`,
        'buffer-overhang',
        x,
        [start + Math.min(size, room), start + size],
        y,
        0.6 * thickness,
      ),
    ];
    const chance = textMark(`holds ${name}`, 'note', percentText(holds.value), x(start + size) + 5, y, 'start');
    return [
      ...parts.filter(({ width = 0 }) => width > 0.01).map((part) => ({ ...part, tooltip })),
      ...(layout.labelled || buffer === buffers.project ? [chance] : []),
    ];
  };
  // Among squeezed rows, the chain's last bars leave no room before the buffer, so its title stands above it.
  const titleMarks = (y: number): Mark[] => {
    const [text, start] = ['Project buffer', x(plan.makespan)];
    if (layout.labelled) return start > 90 ? [textMark('project buffer', 'note', text, start - 6, y, 'end')] : [];
    const fits = y - layout.top > 16 && start + 6 + widthOf(text) < width;
    return fits ? [textMark('project buffer', 'note', text, start + 6, y - 12, 'start')] : [];
  };
  const rows = shownRows(layout).flatMap((row): Mark[] => {
    const j = activities[row];
    const y = rowMiddle(layout, row);
    if (j === undefined) return [...titleMarks(y), ...bufferMarks('project', buffers.project, Infinity, y)];
    const state = onChain.has(j) ? undefined : inFocus.has(j) ? 'chosen' : 'dimmed';
    const buffer = following.get(j);
    return [
      { ...barMark(project, j, x, [plan.starts[j], plan.finishes[j]], y, thickness), state },
      ...(buffer ? bufferMarks(String(j), buffer, buffer.room, y) : []),
    ];
  });
  const waits = shownRows(layout)
    .filter((row) => row > layout.first && row < chain.length)
    .flatMap((row): Mark[] => {
      const { activity, waitedFor } = chain[row];
      const start = plan.starts[activity];
      const from = x(Math.min(start, plan.finishes[chain[row - 1].activity]));
      const line: Mark = {
        id: `wait ${activity}`,
        role: waitedFor === 'predecessor' ? 'link-wait' : 'resource-wait',
        x: from,
        y: rowMiddle(layout, row - 1),
        path: `M0 0H${pixels(x(start) - from)}V${pixels(layout.rowHeight)}`,
      };
      const resource = typeof waitedFor === 'object' ? project.resources[waitedFor.resource].name : '';
      const fits = resource && layout.labelled && x(start) - widthOf(resource) > labels.left + 6;
      return fits
        ? [line, textMark(`resource ${activity}`, 'note', resource, x(start) - 6, rowMiddle(layout, row), 'end')]
        : [line];
    });
  const marks = [
    ...key.marks,
    ...rowMarks({ layout, activities, width }, labels, selected),
    ...timeAxisMarks(project, x, layout),
    ...rows,
    ...waits,
  ];
  return { marks, width, height: layout.bottom + AXIS_HEIGHT, layout, activities };
}
