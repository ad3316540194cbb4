import { textWidth } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import { linearScale, type TimeScale } from '@app/charts/schedule/time-scale';
import type { Size } from '@app/ui/size';
import { clamp, range } from '@core/numbers';
import { chanceBy, percentileOf } from '@core/risk/makespans';
import { pertChance } from '@core/risk/pert';
import type { RiskSummary } from '@core/risk/tally';
import { axisMarks, centreWithin, type Point, pathThrough, spanOf } from '../axis';
import { deadlineText, percentText, timeFormat } from '../format';
import type { RiskModel } from '../simulate';

export const SHOWN_PERCENTILES = [50, 80, 90] as const;
const [LEFT, RIGHT, TOP, FOOTER] = [44, 16, 32, 40];
/** Pixels between two points of a curve. */
const STEP = 2;
const NARROW = 520;

export interface CurveScene {
  readonly model: RiskModel;
  readonly summary: RiskSummary;
  /** In ticks. */
  readonly deadline: number;
  /** Also draws PERT and the simulation without resources. */
  readonly allCurves: boolean;
}

export interface CurveDrawing extends Drawing {
  readonly x: TimeScale;
}

/** The chance of finishing by a time, according to each answer that has a spread. */
export const curvesOf = ({ pert }: RiskModel, { withResources, withoutResources }: RiskSummary) =>
  [
    { role: 'normal', name: 'Textbook PERT', chance: (time: number) => pertChance(pert, time).chance },
    {
      role: 'unlimited',
      name: 'Without resources',
      chance: (time: number) => chanceBy(withoutResources.sorted, time).value,
    },
    { role: 'simulated', name: 'With resources', chance: (time: number) => chanceBy(withResources.sorted, time).value },
  ] as const;

export function curveDrawing(
  { model, summary, deadline, allCurves }: CurveScene,
  { width, height }: Size,
): CurveDrawing {
  const { project, plan, pert } = model;
  const { sorted, percentiles } = summary.withResources;
  const time = timeFormat(model);
  const ends = (sample: Float64Array) => [0.05, 99.9].map((percent) => percentileOf(sample, percent).value);
  const others = [...ends(summary.withoutResources.sorted), Math.max(0, pert.mean - 3 * pert.standardDeviation)];
  // The axis ignores the deadline, or it would move under the pointer.
  const span = spanOf([plan.makespan, ...ends(sorted), ...(allCurves ? others : [])], 0.04);
  const [right, bottom] = [width - RIGHT, height - FOOTER];
  const x = linearScale(span, [LEFT, right]);
  const y = linearScale([0, 1], [bottom, TOP]);
  const columns = range(Math.ceil((right - LEFT) / STEP) + 1).map((place) => Math.min(right, LEFT + place * STEP));
  const trace = (chance: (time: number) => number) => columns.map((at): Point => [at, y(chance(x.invert(at)))]);
  const curves = curvesOf(model, summary).slice(allCurves ? 0 : -1);
  const band = [...trace((at) => chanceBy(sorted, at).low), ...trace((at) => chanceBy(sorted, at).high).reverse()];

  const marks: Mark[] = [
    ...range(6).flatMap((fifth): Mark[] => {
      const place = { x: LEFT, y: y(fifth / 5) };
      return [
        { id: `chance line ${fifth}`, role: 'grid-line', ...place, path: `M0 0H${right - LEFT}` },
        { id: `chance ${fifth}`, role: 'tick', ...place, textX: -6, text: percentText(fifth / 5), anchor: 'end' },
      ];
    }),
    ...axisMarks('axis', project, x, TOP, bottom),
    { id: 'band', role: 'simulated-area', x: 0, y: 0, path: `${pathThrough(band)}Z` },
    ...curves.map(({ role, chance }): Mark => ({ id: role, role, x: 0, y: 0, path: pathThrough(trace(chance)) })),
  ];

  const at = clamp(x(deadline), LEFT, right);
  const chance = chanceBy(sorted, deadline).value;
  const beyond = deadline < span[0] ? -1 : Number(deadline > span[1]);
  const badge = `${beyond < 0 ? '← ' : ''}${percentText(chance, 1)} by ${deadlineText(model, deadline)}${beyond > 0 ? ' →' : ''}`;
  const badgeWidth = textWidth(badge, FONT_SIZE) + 14;
  const centre = centreWithin(`${badge} `, at, width);
  marks.push(
    { id: 'deadline', role: 'clock', x: at, y: 20, path: `M0 0V${pixels(bottom - 20)}` },
    { id: 'level', role: 'cut', x: LEFT, y: y(chance), path: `M0 0H${pixels(at - LEFT)}` },
    {
      id: 'badge',
      role: 'clock-badge',
      x: centre - badgeWidth / 2,
      y: 1,
      width: badgeWidth,
      height: 21,
      radius: 10.5,
      text: badge,
      textX: badgeWidth / 2,
      textY: 10.5,
    },
  );
  if (beyond === 0)
    marks.push({ id: 'handle', role: 'chosen-bin', x: at - 7, y: y(chance) - 7, width: 14, height: 14, radius: 7 });

  for (const percent of SHOWN_PERCENTILES) {
    const { value, low, high } = percentiles[percent];
    const [level, text] = [y(percent / 100), `P${percent} ${time(value)}`];
    const fitsRight = x(high) + 12 + textWidth(text, FONT_SIZE) < width;
    const [from, to] = [low, high].map((end) => pixels(clamp(x(end), LEFT, right)));
    if (to - from > 9) {
      const path = `M${from} -4V4M${from} 0H${to}M${to} -4V4`;
      marks.push({ id: `interval ${percent}`, role: 'release-time', x: 0, y: level, path });
    }
    marks.push(
      {
        id: `point ${percent}`,
        role: 'point',
        x: clamp(x(value), LEFT, right) - 4,
        y: level - 4,
        width: 8,
        height: 8,
        radius: 4,
      },
      {
        id: `P${percent}`,
        role: 'note',
        x: fitsRight ? to + 9 : from - 9,
        y: level + (fitsRight ? 3 : -3),
        text,
        anchor: fitsRight ? 'start' : 'end',
      },
    );
  }
  let keyX = width > NARROW ? LEFT : 0;
  for (const { role, name } of allCurves ? curves : []) {
    const text = width > NARROW ? name : name.replace('Textbook ', '');
    marks.push({ id: `key ${role}`, role, x: keyX, y: height - 8, path: 'M0 0H15', text, textX: 19, anchor: 'start' });
    keyX += Math.max(38, textWidth(text, FONT_SIZE)) + (width > NARROW ? 36 : 20);
  }
  if (keyX + 50 < right)
    marks.push({ id: 'title', role: 'tick', x: right, y: height - 8, text: 'deadline', anchor: 'end' });
  return { width, height, marks, x };
}
