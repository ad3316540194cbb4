import { activityTitle, textWidth } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import { linearScale, type TimeScale } from '@app/charts/schedule/time-scale';
import type { Size } from '@app/ui/size';
import { maxOf } from '@core/numbers';
import { ticksPerUnit } from '@core/risk/mean-project';
import type { Outcome } from '@core/risk/simulation';
import type { RiskSummary } from '@core/risk/tally';
import { formatNumber, plural } from '@core/text';
import { ticks } from 'd3';
import { axisMarks, centreWithin, pathThrough, spanOf } from '../axis';
import { type Bin, binAt, binsOf } from '../bins';
import { timeFormat } from '../format';
import type { RiskModel } from '../simulate';
import { ganttHeight, ganttMarks, MAX_BARS } from './gantt-marks';

/** One replication, counted from 0, and what happened in it. */
export interface Roll {
  readonly replication: number;
  readonly outcome: Outcome;
}

export interface RollScene {
  readonly model: RiskModel;
  readonly summary?: RiskSummary;
  /** Without one, the plan is drawn. */
  readonly roll?: Roll;
}

export interface RollDrawing extends Drawing {
  readonly histogram: HistogramLayout;
}

interface HistogramLayout {
  readonly bins: readonly Bin[];
  readonly x: TimeScale;
  readonly top: number;
  readonly bottom: number;
}

const BINS = 45;
/** Up to this many rolls in a bin, each is a brick of its own. */
const MAX_BRICKS = 16;
const MIN_BRICKS = 6;
const HEADER = 22;
const FUNNEL = 44;
const FOOTER = 20;
const RIGHT = 18;
/** On a slide, the panel's title stands in the chart's corner. */
const TITLE_WIDTH = 104;

export function makespanBins({ model, summary, roll }: RollScene): Bin[] {
  const sorted = summary?.withResources.sorted ?? [];
  const seen = [sorted[0], sorted[sorted.length - 1], roll?.outcome.makespan].flatMap((time) => time ?? []);
  return binsOf(sorted, spanOf([...model.usualSpan, ...seen]), BINS, ticksPerUnit(model.project));
}

/** A Gantt chart over a histogram, whose axis magnifies the stretch of time in which the project ends. */
export function rollDrawing(scene: RollScene, { width, height }: Size, minFontSize: number): RollDrawing {
  const { model, roll } = scene;
  const { project, plan } = model;
  const time = timeFormat(model);
  const bins = makespanBins(scene);
  const [low, high] = [bins[0].from, bins[bins.length - 1].to];

  const { height: gantt, inRows } = ganttHeight(model, height - HEADER - FUNNEL - FOOTER);
  const widest = (name: typeof activityTitle) => maxOf(project.activities, (a) => textWidth(name(a), FONT_SIZE)) + 14;
  const names =
    widest(activityTitle) <= width / 4
      ? widest(activityTitle)
      : Math.min(
          widest(({ id }) => id),
          width / 3,
        );
  const left = Math.max(48, inRows ? names : 0);
  const range = [left, width - RIGHT] as const;
  const shown = roll?.outcome ?? plan;
  // A rare long roll stretches the Gantt chart only while it is shown.
  const horizon = Math.min(high, 1.02 * Math.max(model.usualSpan[1], shown.makespan)) || high;
  const x = linearScale([0, horizon], range);
  const base = HEADER + gantt;
  const histogram = { bins, x: linearScale([low, high], range), top: base + FUNNEL, bottom: height - FOOTER };

  const funnel = pathThrough([
    [x(low), base],
    [range[1], base],
    [range[1], histogram.bottom],
    [left, histogram.bottom],
    [left, histogram.top],
    [x(low), base],
  ]);
  // Separate strokes, so that the path is never filled.
  const lineAt = (makespan: number, end: number) => {
    const [above, below] = [x(makespan), histogram.x(makespan)];
    return [
      pathThrough([
        [above, HEADER - 4],
        [above, base],
      ]),
      pathThrough([
        [above, base + FOOTER],
        [below, histogram.top],
      ]),
      pathThrough([
        [below, histogram.top],
        [below, end],
      ]),
    ].join('');
  };
  const { marks: bars, peakOf } = histogramMarks(scene, histogram);
  const planText = `plan ${time(plan.makespan)}`;
  const [planX, planWidth] = [histogram.x(plan.makespan), textWidth(planText, FONT_SIZE) + 8];
  // The label takes the side that the roll's line leaves free.
  const planOnLeft = planX + planWidth > width || (planX - planWidth > left && shown.makespan >= plan.makespan);
  const badge = roll ? `makespan ${time(roll.outcome.makespan)}` : planText;
  const marks: Mark[] = [
    { id: 'funnel', role: 'funnel', x: 0, y: 0, path: `${funnel}Z`, motion: 'still' },
    ...axisMarks('time', project, x, HEADER, base),
    ...axisMarks('makespan', project, histogram.x, histogram.bottom, histogram.bottom),
    ...bars,
    { id: 'plan', role: 'bound', x: 0, y: 0, path: lineAt(plan.makespan, histogram.bottom), motion: 'still' },
    {
      id: 'plan label',
      role: 'note',
      x: planX + (planOnLeft ? -6 : 6),
      y: histogram.top + 9,
      text: planText,
      anchor: planOnLeft ? 'end' : 'start',
      motion: 'still',
    },
    ...ganttMarks(model, shown, { x, top: HEADER, height: gantt, inRows, minFontSize }),
    {
      id: 'badge',
      role: roll ? 'makespan' : 'bound',
      x: centreWithin(badge, x(shown.makespan), width),
      y: 9,
      text: badge,
    },
  ];
  const key = `${project.activities.length > MAX_BARS ? 'strong colour' : 'outlined'}: critical${inRows ? ' · thin bars: the plan' : ''}`;
  const keyWidth = textWidth(key, FONT_SIZE) + textWidth(badge, FONT_SIZE) / 2;
  const keyAt = (at: number, anchor: Mark['anchor']) =>
    marks.push({ id: 'key', role: 'tick', x: at, y: 9, text: key, anchor, motion: 'still' });
  if (Math.max(left, TITLE_WIDTH) + keyWidth < x(shown.makespan)) keyAt(Math.max(left, TITLE_WIDTH), 'start');
  else if (x(shown.makespan) + keyWidth < range[1]) keyAt(range[1], 'end');
  if (roll)
    marks.push({ id: 'roll', role: 'makespan', x: 0, y: 0, path: lineAt(shown.makespan, peakOf(shown.makespan)) });
  return { width, height, marks, histogram };
}

function histogramMarks({ model, summary, roll }: RollScene, { bins, x, top, bottom }: HistogramLayout) {
  const time = timeFormat(model, 1);
  const tallest = maxOf(bins, ({ count }) => count, MIN_BRICKS);
  const perRoll = (bottom - top - 18) / tallest;
  const width = Math.max(1, x(bins[0].to) - x(bins[0].from) - 1.5);
  const [left, right] = x.range();
  const marks = ticks(0, tallest, Math.max(2, (bottom - top) / 36)).flatMap((count): Mark[] => {
    const place = { x: left, y: bottom - count * perRoll, motion: 'still' } as const;
    if (count === 0) return [];
    const text = count < 100_000 ? formatNumber(count) : count < 1e6 ? `${count / 1e3}k` : `${count / 1e6}M`;
    return [
      { id: `count line ${count}`, role: 'grid-line', ...place, path: `M0 0H${pixels(right - left)}` },
      { id: `count ${count}`, role: 'tick', ...place, textX: -6, text, anchor: 'end' },
    ];
  });
  marks.push({ id: 'count', role: 'tick', x: left - 6, y: top, text: 'rolls', anchor: 'end', motion: 'still' });
  const peakOf = (makespan: number) => bottom - (binAt(bins, makespan)?.count ?? 0) * perRoll;
  const shape = (bin: Bin) => ({
    x: x(bin.from) + 0.75,
    width,
    tooltip: `${time(bin.from)} to ${time(bin.to)}: ${plural(bin.count, 'roll')}`,
  });

  if (tallest <= MAX_BRICKS) {
    const stacked = new Map<Bin, number>();
    summary?.makespans.forEach((makespan, replication) => {
      const bin = binAt(bins, makespan) as Bin;
      const level = (stacked.get(bin) ?? 0) + 1;
      stacked.set(bin, level);
      const role = replication === roll?.replication ? 'chosen-bin' : 'bin';
      const place = { y: bottom - level * perRoll, height: Math.max(1, perRoll - 1.5), radius: 2 };
      marks.push({ id: `roll ${replication}`, role, ...shape(bin), ...place, motion: 'drops-late' });
    });
    return { marks, peakOf };
  }
  const chosen = roll && binAt(bins, roll.outcome.makespan);
  for (const bin of bins.filter(({ count }) => count > 0)) {
    // A lone roll in the tail stays visible.
    const height = Math.max(1.5, bin.count * perRoll);
    const role = bin === chosen ? 'chosen-bin' : 'bin';
    marks.push({ id: `bin ${bin.from}`, role, ...shape(bin), y: bottom - height, height, motion: 'still' });
  }
  if (roll) {
    const { makespan } = roll.outcome;
    const ball = { x: x(makespan) - 4, y: peakOf(makespan) - 9, width: 8, height: 8, radius: 4 };
    marks.push({ id: `ball ${roll.replication}`, role: 'chosen-bin', ...ball, motion: 'drops-late' });
  }
  return { marks, peakOf };
}
