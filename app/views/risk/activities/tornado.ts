import type { Mark } from '@app/charts/mark';
import type { Size } from '@app/ui/size';
import { range } from '@core/numbers';
import type { ActivityRisk, RiskSummary } from '@core/risk/tally';
import { signedText, timeFormat } from '../format';
import { layOutRows, type RowDrawing, rowMiddle } from '../rows/row-layout';
import {
  AXIS_HEIGHT,
  keyMarks,
  LINE_SAMPLE,
  MARGIN,
  rowLabels,
  rowMarks,
  scaleOver,
  spanMark,
  textMark,
  timeAxisMarks,
  upright,
  widthOf,
} from '../rows/row-marks';
import type { RiskModel } from '../simulate';

const MIN_ROW = 20;

/** How much later the project ends on average when the activity takes longer than its mean than when it does not. */
export const swingOf = ({ makespanIfLong, makespanIfShort }: ActivityRisk) => makespanIfLong - makespanIfShort;

/**
 * About half the width of a swing's 95% interval. A swing compares two means of half the replications each, so its
 * standard error is twice that of the mean makespan.
 */
export const swingMargin = ({ withResources }: RiskSummary) => 1.96 * 2 * withResources.standardError;

export const byInfluence = (risks: readonly ActivityRisk[]) =>
  range(risks.length).sort((a, b) => Math.abs(swingOf(risks[b])) - Math.abs(swingOf(risks[a])));

export interface Tornado {
  readonly model: RiskModel;
  readonly risks: readonly ActivityRisk[];
  readonly meanMakespan: number;
  readonly margin: number;
  readonly selected?: number;
}

/** The most influential activities that fit. A selected one from further down takes the last row. */
export function drawTornado(
  { model, risks, meanMakespan, margin, selected }: Tornado,
  { width, height }: Size,
): RowDrawing {
  const { project } = model;
  const [time, difference] = [timeFormat(model), timeFormat(model, 1)];
  const key = keyMarks(
    [
      { role: 'earlier', text: 'Runs short' },
      { role: 'later', text: 'Runs long' },
      {
        role: 'caption',
        text: `Long − short, ± ${difference(margin)}`,
        sample: { width: undefined, text: 'Δ', textX: 8, textY: 4 },
      },
      { role: 'bound', text: `Mean, ${time(meanMakespan)}`, sample: LINE_SAMPLE },
    ],
    width,
  );
  const limit = height - AXIS_HEIGHT - 2;
  const activities = byInfluence(risks).slice(0, Math.max(1, Math.floor((limit - key.height) / MIN_ROW)));
  if (selected !== undefined && !activities.includes(selected)) activities[activities.length - 1] = selected;
  const layout = layOutRows(activities.length, key.height, limit);
  const labels = rowLabels(project, width / 3);
  const swings = activities.map((j) => signedText(difference, swingOf(risks[j])));
  const ends = activities.flatMap((j) => [risks[j].makespanIfShort, risks[j].makespanIfLong]);
  const x = scaleOver(ends, labels.left, width - MARGIN - Math.max(...swings.map(widthOf)) - 6);

  const rows = activities.flatMap((j, row): Mark[] => {
    const y = rowMiddle(layout, row);
    const thickness = 0.6 * layout.rowHeight;
    return [
      spanMark(`short ${j}`, 'earlier', x, [meanMakespan, risks[j].makespanIfShort], y, thickness),
      spanMark(`long ${j}`, 'later', x, [meanMakespan, risks[j].makespanIfLong], y, thickness),
      textMark(`swing ${j}`, 'caption', swings[row], width - MARGIN, y, 'end'),
    ];
  });
  const marks = [
    ...key.marks,
    ...rowMarks({ layout, activities, width }, labels, selected),
    ...timeAxisMarks(project, x, layout),
    ...rows,
    upright('mean', 'bound', x(meanMakespan), layout),
  ];
  return { marks, width, height: layout.bottom + AXIS_HEIGHT, layout, activities };
}
