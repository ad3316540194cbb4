import { activityTitle, fitText, textWidth } from '@app/charts/activity-mark';
import { FONT_SIZE, type Mark, pixels } from '@app/charts/mark';
import type { TimeScale } from '@app/charts/schedule/time-scale';
import { clamp, maxOf } from '@core/numbers';
import { TOLERANCE } from '@core/risk/network';
import type { Outcome } from '@core/risk/simulation';
import { timeFormat } from '../format';
import type { RiskModel } from '../simulate';

/** Past this many, the bars are drawn as one path. */
export const MAX_BARS = 400;
const MIN_ROW = 15;
const GOOD_ROW = 21;
const MAX_ROW = 46;

/** Each activity takes its `preferred` lane if that is free, so that a roll moves few bars up or down. */
export function lanesOf({ order, starts, finishes }: Outcome, preferred: readonly number[] = []): number[] {
  const lanes = starts.map(() => 0);
  const ends: number[] = [];
  for (const j of order) {
    const isFree = (lane: number) => (ends[lane] ?? 0) <= starts[j] + TOLERANCE;
    let lane = preferred[j] ?? 0;
    if (!isFree(lane)) for (lane = 0; !isFree(lane); ) lane++;
    lanes[j] = lane;
    ends[lane] = finishes[j];
  }
  return lanes;
}

/** How the chart shares `room` with the histogram: a little over half, or what its rows need. */
export function ganttHeight(model: RiskModel, room: number): { height: number; inRows: boolean } {
  const most = 0.7 * room;
  const inRows = model.project.activities.length * MIN_ROW <= most;
  const rows = inRows ? model.project.activities.length : maxOf(lanesOf(model.plan), Number) + 2;
  const wanted = clamp(0.55 * room, rows * GOOD_ROW, rows * MAX_ROW);
  return { height: Math.round(clamp(wanted, 0.4 * room, most)), inRows };
}

interface GanttLayout {
  readonly x: TimeScale;
  readonly top: number;
  readonly height: number;
  /** Whether each activity has a row of its own, with its planned bar below. Otherwise they share lanes. */
  readonly inRows: boolean;
  readonly minFontSize: number;
}

export function ganttMarks(
  model: RiskModel,
  outcome: Outcome,
  { x, top, height, inRows, minFontSize }: GanttLayout,
): Mark[] {
  const { project, plan } = model;
  const { activities } = project;
  const time = timeFormat(model);
  const planned = inRows ? activities.map((_, j) => j) : lanesOf(plan);
  const lanes = inRows ? planned : lanesOf(outcome, planned);
  // A spare lane keeps the bars' height the same in most rolls.
  const count = Math.max(maxOf(planned, Number) + (inRows ? 1 : 2), maxOf(lanes, Number) + 1);
  const pitch = Math.min(MAX_ROW, height / count);
  const barHeight = inRows ? Math.min(26, pitch * 0.8 - 3) : Math.min(26, pitch * 0.88);
  const topOf = (j: number) =>
    top + (height - count * pitch) / 2 + lanes[j] * pitch + (pitch - barHeight) / 2 - (inRows ? 2 : 0);
  const spanOf = ({ starts, finishes }: Outcome, j: number) => ({
    x: x(starts[j]),
    width: Math.max(1, x(finishes[j]) - x(starts[j])),
  });

  if (activities.length > MAX_BARS) {
    const bars = activities.map((_, j) => {
      const { x: left, width } = spanOf(outcome, j);
      return `M${pixels(left)} ${pixels(topOf(j))}H${pixels(left + width)}V${pixels(topOf(j) + barHeight)}H${pixels(left)}Z`;
    });
    return (['bin', 'chosen-bin'] as const).map((role, critical) => {
      const path = bars.filter((_, j) => Number(outcome.critical[j] !== null) === critical).join('');
      return { id: `bars ${role}`, role, x: 0, y: 0, path };
    });
  }

  const fontSize = Math.max(minFontSize, Math.min(13, Math.floor(barHeight)));
  return activities.flatMap((activity, j): Mark[] => {
    const { x: left, width } = spanOf(outcome, j);
    const y = topOf(j);
    const half = Math.min(7, barHeight / 2);
    const labels = inRows ? [time(outcome.durations[j])] : [activityTitle(activity), activity.id];
    const text = labels.find(
      (label) => textWidth(label, fontSize) < width - 2 && fontSize <= barHeight + (inRows ? 1 : 3),
    );
    const bar: Mark = {
      id: `bar ${activity.id}`,
      role: 'shape',
      activity: j,
      state: outcome.critical[j] ? 'active' : inRows ? undefined : 'dimmed',
      attribute: 'data-bar',
      value: activity.id,
      tooltip: `${activityTitle(activity)}: ${time(outcome.starts[j])} to ${time(outcome.finishes[j])}`,
      x: left,
      ...(outcome.finishes[j] === outcome.starts[j]
        ? { y: y + barHeight / 2, path: `M0 ${-half}L${half} 0L0 ${half}L${-half} 0Z` }
        : {
            y,
            width,
            height: barHeight,
            radius: Math.min(4, barHeight / 4),
            text,
            fontSize,
            textX: width / 2,
            textY: barHeight / 2,
          }),
    };
    if (!inRows) return [bar];
    const room = x.range()[0] - 10;
    const title = activityTitle(activity);
    const name = textWidth(title, FONT_SIZE) <= room ? title : fitText(activity.id, room, FONT_SIZE);
    return [
      { id: `row ${activity.id}`, role: 'note', activity: j, x: room, y: y + barHeight / 2, text: name, anchor: 'end' },
      {
        id: `plan ${activity.id}`,
        role: 'usage',
        ...spanOf(plan, j),
        y: y + barHeight + 2,
        height: pitch < 24 ? 2 : 3,
        radius: 1.5,
      },
      bar,
    ];
  });
}
