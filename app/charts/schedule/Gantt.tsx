import { UNSCHEDULED } from '@core/project/model';
import { activityMark, fitText, textWidth } from '../activity-mark';
import { ActivityBox } from './ActivityBox';
import { arrivalDelay, delayStyle, inWindow, type LayerProps } from './scene';

const barGap = (rowHeight: number) => (rowHeight > 18 ? 4 : rowHeight > 11 ? 2 : rowHeight / 8);

export function GanttBars({ scene, geometry, x }: LayerProps) {
  const {
    plan: { project, starts },
    shown,
    states,
    trial,
  } = scene;
  const { rowHeight, rowTop } = geometry;
  return project.activities.map((activity, j) => {
    const [start, finish] = [starts[j], starts[j] + activity.duration];
    if (start === UNSCHEDULED || shown?.(j) === false || !inWindow(x, start, finish)) return null;
    return (
      <ActivityBox
        key={activity.id}
        kind="bar"
        {...{ index: j, activity, start }}
        left={x(start)}
        width={x(finish) - x(start)}
        top={rowTop(j)}
        height={rowHeight - barGap(rowHeight)}
        state={states?.[j]}
        delay={j === trial?.activity ? arrivalDelay(scene) : 0}
      />
    );
  });
}

/** The start times that failed, each cut off where the next one begins. */
export function GanttAttempts({ scene, geometry, x }: LayerProps) {
  const { plan, trial, shown } = scene;
  if (!trial) return null;
  const { style, rowHeight, rowTop, gantt } = geometry;
  const { duration } = plan.project.activities[trial.activity];
  const top = style === 'rows' ? rowTop(trial.activity) : gantt.top;
  const height = rowHeight - barGap(rowHeight);
  const fontSize = Math.min(12.5, height - 1);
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

export function GanttRowLabels({ scene, geometry: { style, left, rowHeight, rowTop } }: Omit<LayerProps, 'x'>) {
  if (style !== 'rows') return null;
  return scene.plan.project.activities.map(({ id }, j) => (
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
}
