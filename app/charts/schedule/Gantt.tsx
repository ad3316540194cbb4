import { range } from '@core/numbers';
import { type Project, UNSCHEDULED } from '@core/project/model';
import { memo } from 'react';
import { activityMark, fitText, glides, hueOf, textWidth } from '../activity-mark';
import { ActivityBox } from './ActivityBox';
import { arrivalDelay, delayStyle, inWindow, type LayerProps } from './scene';

const barGap = (rowHeight: number) => (rowHeight > 18 ? 4 : rowHeight > 11 ? 2 : rowHeight / 8);

/** Past this many in sight, the bars are drawn as a few paths, without labels. */
const MAX_BARS = 400;
const HUE_STEP = 30;

export function GanttBars({ scene, geometry, x }: LayerProps) {
  const { plan, shown, states, trial } = scene;
  const {
    project: { activities },
    starts,
  } = plan;
  const { rowHeight, rowTop } = geometry;
  const height = rowHeight - barGap(rowHeight);
  const inSight = range(activities.length).filter(
    (j) => starts[j] !== UNSCHEDULED && inWindow(x, starts[j], starts[j] + activities[j].duration),
  );
  const visible = inSight.filter((j) => shown?.(j) !== false);
  const widthOf = (j: number) => x(starts[j] + activities[j].duration) - x(starts[j]);
  const bar = (j: number) => (
    <ActivityBox
      key={activities[j].id}
      kind="bar"
      index={j}
      activity={activities[j]}
      start={starts[j]}
      left={x(starts[j])}
      width={widthOf(j)}
      top={rowTop(j)}
      height={height}
      state={states?.[j]}
      delay={j === trial?.activity ? arrivalDelay(scene) : 0}
      glides={glides(plan.project)}
    />
  );
  if (inSight.length <= MAX_BARS) return visible.map(bar);

  const paths = new Map<number, string>();
  for (const j of visible) {
    // Dimmed bars share a path of their own.
    const hue = states?.[j] === 'dimmed' ? -1 : HUE_STEP * Math.round(hueOf(j) / HUE_STEP);
    const width = Math.max(1, Math.round(widthOf(j)) - 1);
    paths.set(hue, `${paths.get(hue) ?? ''}M${Math.round(x(starts[j]))} ${rowTop(j)}h${width}v${height}h${-width}z`);
  }
  return (
    <>
      {Array.from(paths, ([hue, d]) => (
        <path key={hue} d={d} fill={hue < 0 ? 'var(--color-edge)' : `oklch(0.72 0.11 ${hue})`} />
      ))}
      {visible
        .filter((j) => states?.[j] === 'chosen')
        .slice(0, MAX_BARS)
        .map(bar)}
    </>
  );
}

/** The start times that failed, each cut off where the next one begins. */
export function GanttAttempts({ scene, geometry, x }: LayerProps) {
  const { plan, trial, shown } = scene;
  if (!trial) return null;
  const { style, rowHeight, rowTop, gantt } = geometry;
  const { duration } = plan.project.activities[trial.activity];
  const top = style === 'rows' ? rowTop(trial.activity) : gantt.top;
  const height = rowHeight - barGap(rowHeight);
  const fontSize = Math.max(0, Math.min(12.5, height - 1));
  const end = shown?.(trial.activity) === false ? Infinity : plan.starts[trial.activity];
  return trial.attempts.map(({ start, free }, turn) => {
    const width = x(Math.min(start + duration, trial.attempts[turn + 1]?.start ?? end)) - x(start);
    const label = [`✕ ${free} free`, '✕'].find((text) => textWidth(text, fontSize) < width);
    return (
      <g
        key={`${trial.activity} ${start}`}
        data-attempt={start}
        className="arrives"
        style={delayStyle(arrivalDelay(scene, turn))}
      >
        <rect className="ghost" x={x(start)} y={top} width={width} height={height} rx={3} />
        <text
          x={x(start) + width / 2}
          y={top + height / 2}
          dy="0.36em"
          textAnchor="middle"
          fontSize={fontSize}
          fill="var(--color-bad)"
        >
          {label}
        </text>
      </g>
    );
  });
}

export const GanttRowLabels = memo(({ project, geometry }: { project: Project; geometry: LayerProps['geometry'] }) => {
  const { style, left, rowHeight, rowTop } = geometry;
  if (style !== 'rows') return null;
  return project.activities.map(({ id }, j) => (
    <text
      key={id}
      {...activityMark(j)}
      x={left - 12}
      y={rowTop(j) + (rowHeight - barGap(rowHeight)) / 2}
      dy="0.36em"
      textAnchor="end"
      fill="var(--color-soft)"
    >
      {fitText(id, left - 14, 12)}
    </text>
  ));
});
