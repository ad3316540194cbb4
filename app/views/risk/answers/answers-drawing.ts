import { textWidth } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import { linearScale } from '@app/charts/schedule/time-scale';
import type { Size } from '@app/ui/size';
import { clamp, maxOf, range } from '@core/numbers';
import { type MakespanSummary, percentileOf } from '@core/risk/makespans';
import { ticksPerUnit } from '@core/risk/mean-project';
import { TOLERANCE } from '@core/risk/network';
import type { Pert } from '@core/risk/pert';
import type { RiskSummary } from '@core/risk/tally';
import { axisMarks, centreWithin, type Point, pathThrough, spanOf } from '../axis';
import { binsOf } from '../bins';
import { deadlineText, signedText, timeFormat, timeGap } from '../format';
import type { RiskModel } from '../simulate';

/** The normal curve is drawn this many standard deviations to each side. */
const REACH = 3.3;
const CURVE_POINTS = 80;
const FOOTER = 36;
const GAP_ROOM = 22;

export interface Answer {
  readonly name: string;
  readonly role: 'bound' | 'normal' | 'unlimited' | 'simulated';
  readonly mean: number;
  readonly standardDeviation: number;
  /** Its density over time, with a peak of 1. Empty if it is a single time. */
  readonly outline: readonly Point[];
}

export function fourAnswers({ project, plan, pert }: RiskModel, summary: RiskSummary): Answer[] {
  const sampled = (sample: MakespanSummary) => ({ ...sample, outline: sampleOutline(sample, ticksPerUnit(project)) });
  return [
    { name: 'Plan with mean durations', role: 'bound', mean: plan.makespan, standardDeviation: 0, outline: [] },
    { name: 'Textbook PERT', role: 'normal', ...pert, outline: normalOutline(pert) },
    { name: 'Simulated without resources', role: 'unlimited', ...sampled(summary.withoutResources) },
    { name: 'Simulated with resources', role: 'simulated', ...sampled(summary.withResources) },
  ];
}

function normalOutline({ mean, standardDeviation }: Pert): Point[] {
  if (standardDeviation === 0) return [];
  const from = Math.max(-REACH, -mean / standardDeviation);
  return range(CURVE_POINTS + 1).map((place) => {
    const z = from + ((REACH - from) * place) / CURVE_POINTS;
    return [mean + z * standardDeviation, Math.exp(-(z ** 2) / 2)];
  });
}

/** A histogram's outline, without the last thousandth at each end, which would only stretch the axis. */
function sampleOutline({ sorted }: MakespanSummary, unit: number): Point[] {
  const span = [0.1, 99.9].map((percent) => percentileOf(sorted, percent).value);
  if (span[1] - span[0] <= TOLERANCE) return [];
  const bins = binsOf(sorted, span, clamp(Math.sqrt(sorted.length) / 1.5, 5, 40), unit);
  const tallest = maxOf(bins, ({ count }) => count);
  return bins.flatMap(({ from, to, count }): Point[] => [
    [from, count / tallest],
    [to, count / tallest],
  ]);
}

/** PERT's normal curve, shaded up to the deadline. */
export function normalDrawing(model: RiskModel, deadline: number, { width, height }: Size): Drawing {
  const { mean, standardDeviation } = model.pert;
  const outline = normalOutline(model.pert);
  const span = [outline[0][0], outline[CURVE_POINTS][0]] as const;
  const x = linearScale(span, [14, width - 14]);
  const [top, bottom] = [20, Math.min(height, 220) - 22];
  const point = ([time, density]: Point): Point => [x(time), bottom - density * (bottom - top)];
  const end = clamp(deadline, ...span);
  const below = [
    ...outline.filter(([time]) => time < end),
    [end, Math.exp(-(((end - mean) / standardDeviation) ** 2) / 2)] as const,
  ];
  const area = pathThrough([[x(span[0]), bottom], ...below.map(point), [x(end), bottom]]);
  const text = `${deadline < end ? '← ' : ''}deadline ${deadlineText(model, deadline)}${deadline > end ? ' →' : ''}`;
  const marks: Mark[] = [
    ...axisMarks('axis', model.project, x, bottom, bottom),
    { id: 'area', role: 'normal-area', x: 0, y: 0, path: `${area}Z` },
    { id: 'curve', role: 'normal', x: 0, y: 0, path: pathThrough(outline.map(point)) },
    { id: 'deadline', role: 'clock', x: x(end), y: top - 3, path: `M0 0V${pixels(bottom - top + 3)}` },
    { id: 'label', role: 'makespan', x: centreWithin(text, x(end), width), y: top - 12, text },
  ];
  return { width, height, marks };
}

/** One row for each answer over a shared axis. An arrow leads from each mean to the next. */
export function answersDrawing(model: RiskModel, answers: readonly Answer[], { width, height }: Size): Drawing {
  const time = timeFormat(model);
  const x = linearScale(
    spanOf(
      answers.flatMap(({ mean, outline }) => [mean, ...outline.map(([at]) => at)]),
      0.03,
    ),
    [14, width - 14],
  );
  const bottom = height - FOOTER;
  // The plan is a single time, so its row is low.
  const planHeight = 24;
  const pitch = (bottom - planHeight) / 3;
  const baseOf = (row: number) => planHeight + row * pitch;
  const planX = x(answers[0].mean);
  const marks: Mark[] = [
    ...axisMarks('axis', model.project, x, 0, bottom),
    { id: 'title', role: 'tick', x: width / 2, y: height - 8, text: 'makespan' },
  ];
  const labels: Mark[] = [];

  answers.forEach(({ name, role, mean, standardDeviation, outline }, row) => {
    const base = baseOf(row);
    const top = row === 0 ? 0 : base - pitch + (row === 1 ? 4 : GAP_ROOM);
    const peak = top + 22;
    const at = x(mean);
    if (row === 1 || row === 2)
      marks.push({ id: `base ${row}`, role: 'axis-line', x: 14, y: base, path: `M0 0H${width - 28}` });
    if (role !== 'bound') {
      const points = outline.map(([when, density]): Point => [x(when), base - density * (base - peak - 2)]);
      if (points.length > 0) {
        const path = pathThrough([[points[0][0], base], ...points, [points[points.length - 1][0], base]]);
        marks.push({ id: `area ${row}`, role: `${role}-area`, x: 0, y: 0, path: `${path}Z` });
        marks.push({ id: `curve ${row}`, role, x: 0, y: 0, path });
      }
      marks.push({ id: `mean ${row}`, role, x: at - 1, y: peak - 3, width: 2, height: base - peak + 3 });
    }
    const spread = standardDeviation > TOLERANCE && width > 420 ? `, σ ${time(standardDeviation)}` : '';
    const text = `${name}: ${time(mean)}${spread}`;
    const label = { x: centreWithin(text, at, width - 12) + 6, y: top + 9 };
    const backing = textWidth(text, FONT_SIZE);
    labels.push({
      id: `backing ${row}`,
      role: 'link-note',
      x: label.x - backing / 2,
      y: label.y - 8,
      width: backing,
      height: 16,
    });
    labels.push({ id: `name ${row}`, role: role === 'bound' ? 'resource-name' : role, ...label, text, fontSize: 13 });

    if (row < 2) return;
    const before = answers[row - 1].mean;
    const [from, y] = [x(before), top - GAP_ROOM / 2];
    const gap = signedText(time, timeGap(model, before, mean));
    const direction = Math.sign(at - from);
    marks.push({
      id: `arrow ${row}`,
      role: 'arc',
      x: 0,
      y: 0,
      path: pathThrough([
        [from, y - GAP_ROOM / 2],
        [from, y],
        [at, y],
      ]),
    });
    if (Math.abs(at - from) > 7) {
      const back = pixels(-7 * direction);
      marks.push({ id: `head ${row}`, role: 'arrowhead', x: at, y, path: `M0 0L${back} -3.5V3.5Z` });
    }
    const [end, room] = [Math.max(at, from), textWidth(gap, FONT_SIZE) + 8];
    const clearOfPlan = planX > end && planX < end + room ? planX : end;
    const fitsRight = clearOfPlan + room < width;
    const place = fitsRight ? clearOfPlan + 6 : Math.min(at, from) - 6;
    labels.push({ id: `gap ${row}`, role: 'note', x: place, y, text: gap, anchor: fitsRight ? 'start' : 'end' });
  });
  marks.push({ id: 'plan', role: 'bound', x: planX, y: 19, path: `M0 0V${pixels(bottom - 19)}` });
  return { width, height, marks: [...marks, ...labels] };
}
