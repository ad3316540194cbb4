import { maxOf, sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime } from '@core/project/ticks';
import type { Proof } from '@core/search/proof/why-not-shorter';
import { windowsFor } from '@core/search/proof/windows';
import { formatNumber } from '@core/text';
import { type Column, demandColumn, type WindowRow, type WindowScene, windowOf } from './window-scene';

/** Work is a time times an amount, so it is in the ticks of both. */
export const formatWork = ({ ticks }: Project, work: number) =>
  formatNumber(work / (ticks?.time ?? 1) / (ticks?.amount ?? 1));

/** The picture of why no schedule meets the deadline. */
export function proofScene(project: Project, { optimum, deadline, argument }: Proof): WindowScene {
  const windows = windowsFor(project, deadline);
  const durationOf = (j: number) => project.activities[j].duration;
  const durations: Column = { heading: 'takes', cell: (j) => formatTime(project, durationOf(j)) };
  const inWindow = (activity: number): WindowRow => {
    return { activity, window: windowOf(project, windows, activity), start: windows.earliest[activity] };
  };
  const common = { project, horizon: optimum, line: { kind: 'deadline', time: deadline } } as const;

  if (argument.kind === 'path') {
    const rows = argument.activities.map((activity) => ({ activity, start: windows.earliest[activity] }));
    return { ...common, rows, chained: true, columns: [durations] };
  }
  if (argument.kind === 'conflict-set') {
    const columns = argument.resources.map((resource) => demandColumn(project, resource));
    return { ...common, rows: argument.activities.map(inWindow), columns };
  }
  const { from, to } = argument;
  if (argument.kind === 'sequence') {
    const length = sumOf(argument.activities, durationOf);
    return {
      ...common,
      horizon: Math.max(optimum, from + length),
      interval: { from, to },
      rows: argument.activities.map(inWindow),
      total: { label: 'In a row', blocks: argument.activities.map((j) => ({ activity: j, length: durationOf(j) })) },
      columns: [
        ...argument.resources.map((resource) => demandColumn(project, resource)),
        { ...durations, total: formatTime(project, length) },
      ],
    };
  }

  const { resource, parts } = argument;
  const { capacity } = project.resources[resource];
  const work = sumOf(parts, (part) => part.work);
  const inside = (start: number, j: number) => ({
    from: Math.max(from, start),
    to: Math.min(to, start + durationOf(j)),
  });
  const cells = new Map(
    parts.map(({ activity, length, work }) => {
      const demand = formatAmount(project, project.activities[activity].holds[resource]);
      return [activity, `${formatTime(project, length)} × ${demand} = ${formatWork(project, work)}`];
    }),
  );
  return {
    ...common,
    horizon: maxOf([from + work / capacity], Math.ceil, optimum),
    interval: { from, to },
    // Each bar stands at the end of its window where the least of it is inside the interval.
    rows: parts.map(({ activity, length }) => {
      const early = inside(windows.earliest[activity], activity);
      const start = windows[early.to - early.from === length ? 'earliest' : 'latest'][activity];
      return { ...inWindow(activity), start, solid: inside(start, activity) };
    }),
    total: { label: 'At full use', blocks: parts.map(({ activity, work }) => ({ activity, length: work / capacity })) },
    columns: [
      {
        heading: 'time × need',
        cell: (j) => cells.get(j) ?? '',
        total: `${formatWork(project, work)} > ${formatWork(project, capacity * (to - from))}`,
      },
    ],
  };
}
