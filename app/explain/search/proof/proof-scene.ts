import { sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime } from '@core/project/ticks';
import type { Overload } from '@core/search/proof/overload';
import type { Proof } from '@core/search/proof/why-not-shorter';
import { windowsFor } from '@core/search/proof/windows';
import { formatNumber } from '@core/text';
import { type Column, demandColumn, type WindowRow, type WindowScene, windowOf } from './window-scene';

/** Work is a time times an amount, so it is in the ticks of both. */
export const formatWork = ({ ticks }: Project, work: number) =>
  formatNumber(work / (ticks?.time ?? 1) / (ticks?.amount ?? 1));

/** Whether all of an overload's activities fill its interval, so that their demands can simply be added. */
export const runTogether = ({ from, to, parts }: Overload) => parts.every(({ length }) => length === to - from);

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
      total: {
        label: 'In a row',
        blocks: argument.activities.map((j) => ({ activity: j, length: durationOf(j) })),
        overload: { from: to, to: from + length },
      },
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
  // Each bar stands at the end of its window where the least of it is inside the interval.
  const rows = parts.map(({ activity, length }) => {
    const early = inside(windows.earliest[activity], activity);
    const start = windows[early.to - early.from === length ? 'earliest' : 'latest'][activity];
    return { ...inWindow(activity), start, solid: inside(start, activity) };
  });
  const interval = { from, to };
  const demands = demandColumn(project, resource);
  if (runTogether(argument)) {
    const total = `${formatAmount(project, work / (to - from))} > ${formatAmount(project, capacity)}`;
    return {
      ...{ ...common, interval, rows },
      total: { label: 'Together', blocks: [], overload: interval },
      columns: [{ ...demands, total }],
    };
  }
  const products = new Map(
    parts.map(({ activity, length, work }) => [
      activity,
      `${formatTime(project, length)} × ${demands.cell(activity)} = ${formatWork(project, work)}`,
    ]),
  );
  const end = from + work / capacity;
  return {
    ...{ ...common, interval, rows },
    horizon: Math.max(optimum, Math.ceil(end)),
    total: {
      label: 'At full use',
      blocks: parts.map(({ activity, work }) => ({ activity, length: work / capacity })),
      overload: { from: to, to: end },
    },
    columns: [
      {
        heading: 'time × need',
        cell: (j) => products.get(j) ?? '',
        total: `${formatWork(project, work)} > ${formatWork(project, capacity * (to - from))}`,
      },
    ],
  };
}
