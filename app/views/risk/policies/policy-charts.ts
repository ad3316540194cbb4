import type { Drawing } from '@app/charts/drawing';
import type { Mark, MarkRole } from '@app/charts/mark';
import type { Size } from '@app/ui/size';
import { maxOf } from '@core/numbers';
import { capitalise } from '@core/text';
import { signedText, timeFormat } from '../format';
import { layOutRows, rowMiddle } from '../rows/row-layout';
import {
  AXIS_HEIGHT,
  diamond,
  type KeyEntry,
  keyMarks,
  MARGIN,
  POINT_SAMPLE,
  scaleOver,
  spanMark,
  textMark,
  timeAxisMarks,
  upright,
  widthOf,
} from '../rows/row-marks';
import type { RiskModel } from '../simulate';
import type { Comparison } from './comparison';
import { type Found, policyWords, verdictOf } from './policy-text';

export interface PolicyChart {
  readonly model: RiskModel;
  readonly comparison: Comparison;
  readonly found?: Found;
}

interface Interval {
  readonly role: MarkRole;
  readonly low: number;
  readonly mean: number;
  readonly high: number;
  readonly text: string;
}

/** One interval a policy, from the least mean makespan down. The rule stands at the first policy's mean. */
function drawIntervals(
  { model, comparison: { rows }, found }: PolicyChart,
  intervals: readonly Interval[],
  entries: readonly KeyEntry[],
  { width, height }: Size,
): Drawing {
  const key = keyMarks(entries, width);
  const layout = layOutRows(rows.length, key.height, Math.max(height - AXIS_HEIGHT - 2, key.height + 14 * rows.length));
  const names = rows.map(({ method }) => capitalise(policyWords(method, found)));
  const left = MARGIN + maxOf(names, widthOf) + 4;
  const right = width - MARGIN - maxOf(intervals, ({ text }) => widthOf(text)) - 6;
  const x = scaleOver(
    intervals.flatMap(({ low, high }) => [low, high]),
    left,
    right,
  );
  const order = [...rows.keys()].sort((a, b) => rows[a].mean - rows[b].mean);
  const y = (place: number) => rowMiddle(layout, order.indexOf(place));
  const { rowHeight } = layout;
  const marks: Mark[] = [
    ...key.marks,
    {
      id: 'in use',
      role: 'selected-row',
      x: 6,
      y: y(0) - rowHeight / 2,
      width: width - 12,
      height: rowHeight,
      radius: 4,
    },
    ...timeAxisMarks(model.project, x, layout),
    upright('reference', 'bound', x(intervals[0].mean), layout),
    ...intervals.flatMap(({ role, low, mean, high, text }, place): Mark[] => [
      textMark(`name ${place}`, place === 0 ? 'resource-name' : 'caption', names[place], MARGIN, y(place), 'start'),
      spanMark(`interval ${place}`, role, x, [low, high], y(place), Math.min(28, 0.7 * rowHeight)),
      {
        id: `mean ${place}`,
        role: 'point',
        x: x(mean),
        y: y(place),
        path: diamond(Math.min(5, Math.round(rowHeight / 6))),
      },
      textMark(`value ${place}`, 'caption', text, width - MARGIN, y(place), 'end'),
    ]),
  ];
  return { marks, width, height: layout.bottom + AXIS_HEIGHT };
}

export function drawMakespans(chart: PolicyChart, size: Size): Drawing {
  const time = timeFormat(chart.model, 1);
  const intervals = chart.comparison.rows.map((row): Interval => ({ ...row, role: 'spread', text: time(row.mean) }));
  const key: KeyEntry[] = [
    { role: 'point', text: 'Mean makespan', sample: POINT_SAMPLE },
    { role: 'spread', text: 'P10 to P90' },
  ];
  return drawIntervals(chart, intervals, key, size);
}

const ROLES = { better: 'earlier', worse: 'later', unclear: 'spread', same: 'spread' } as const;

export function drawDifferences(chart: PolicyChart, size: Size): Drawing {
  const time = timeFormat(chart.model, 1);
  const intervals = chart.comparison.rows.map(({ differences: [difference] }, place): Interval => {
    const { mean, margin = 0 } = difference;
    const verdict = verdictOf(difference);
    const text =
      place === 0 ? 'in use' : verdict === 'same' ? 'the same' : `${signedText(time, mean)} ± ${time(margin)}`;
    return { role: ROLES[verdict], low: mean - margin, mean, high: mean + margin, text };
  });
  const key: KeyEntry[] = [
    { role: 'spread', text: '95% interval' },
    { role: 'earlier', text: 'Better' },
    { role: 'later', text: 'Worse' },
  ];
  return drawIntervals(chart, intervals, key, size);
}
