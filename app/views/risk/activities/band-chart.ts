import type { Mark } from '@app/charts/mark';
import { linearScale } from '@app/charts/schedule/time-scale';
import type { Size } from '@app/ui/size';
import { clamp, range } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Bands } from '@core/risk/bands';
import type { ActivityRisk } from '@core/risk/tally';
import { percentText } from '../format';

import { layOutRows, type RowDrawing, rowMiddle, shownRows } from '../rows/row-layout';
import {
  AXIS_HEIGHT,
  axisMarks,
  barMark,
  type KeyEntry,
  keyMarks,
  MARGIN,
  rowLabels,
  rowMarks,
  scaleOver,
  spanMark,
  textMark,
  timeAxisMarks,
} from '../rows/row-marks';

const KEY: readonly KeyEntry[] = [
  { role: 'start-band', text: 'Start in 80% of rolls, P10 to P90', sample: { height: 5 } },
  { role: 'dummy', text: 'Median start to finish' },
  { role: 'finish-band', text: 'Finish, likewise', sample: { height: 5 } },
  { role: 'through-links', text: 'Critical through links' },
  { role: 'through-resources', text: 'Critical through resources' },
];
const SHARE_LABEL = 38;
const COLUMN_GAP = 24;

export interface BandChart {
  readonly project: Project;
  readonly bands: Bands;
  readonly risks: readonly ActivityRisk[];
  readonly selected?: number;
  readonly page?: number;
}

/** A Gantt chart with each start's band above its bar and each finish's below, and beside it each row's criticality. */
export function drawBands({ project, bands, risks, selected, page }: BandChart, { width, height }: Size): RowDrawing {
  const { starts, finishes } = bands;
  const activities = range(starts.length).sort((a, b) => starts[a].median - starts[b].median);
  const key = keyMarks(KEY, width);
  const layout = layOutRows(activities.length, key.height, height - AXIS_HEIGHT - 2, page);
  const labels = rowLabels(project, width / 4);
  const shareRight = width - MARGIN - (layout.labelled ? SHARE_LABEL : 8);
  const shareLeft = width - MARGIN - SHARE_LABEL - clamp(width / 7, 54, 130);
  const share = linearScale([0, 1], [shareLeft, shareRight]);
  const x = scaleOver(
    finishes.map(({ high }) => high),
    labels.left,
    shareLeft - COLUMN_GAP,
    true,
  );
  const [bar, band] = [0.42, 0.21].map((part) => part * layout.rowHeight);

  const rows = shownRows(layout).flatMap((row): Mark[] => {
    const j = activities[row];
    const y = rowMiddle(layout, row);
    const { throughLinks, criticality } = risks[j];
    const offset = (bar + band) / 2;
    return [
      barMark(project, j, x, [starts[j].median, finishes[j].median], y, bar),
      spanMark(`start ${j}`, 'start-band', x, [starts[j].low, starts[j].high], y - offset, band),
      spanMark(`finish ${j}`, 'finish-band', x, [finishes[j].low, finishes[j].high], y + offset, band),
      spanMark(`links ${j}`, 'through-links', share, [0, throughLinks], y, 1.4 * bar),
      spanMark(`resources ${j}`, 'through-resources', share, [throughLinks, criticality], y, 1.4 * bar),
      ...(layout.labelled
        ? [textMark(`share ${j}`, 'caption', percentText(criticality), width - MARGIN, y, 'end')]
        : []),
    ];
  });
  const marks = [
    ...key.marks,
    ...rowMarks({ layout, activities, width }, labels, selected),
    ...timeAxisMarks(project, x, layout),
    ...axisMarks('criticality', share, layout, 0.01, '%'),
    ...rows.filter((mark) => mark.width !== 0),
  ];
  return { marks, width, height: layout.bottom + AXIS_HEIGHT, layout, activities };
}
