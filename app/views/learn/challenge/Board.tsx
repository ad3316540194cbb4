import { activityTitle } from '@app/charts/activity-mark';
import { scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleSvg } from '@app/charts/schedule/ScheduleSvg';
import type { TimeMarker } from '@app/charts/schedule/scene';
import { useSlideZoom } from '@app/project/present';
import { useSize } from '@app/ui/use-size';
import { clamp } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { readyTime } from '@core/schedule/schedule';
import { type KeyboardEvent, type PointerEvent, useMemo, useRef } from 'react';
import { BoardArcs } from './BoardArcs';

interface BoardProps {
  readonly project: Project;
  /** The start times after the last move. Lanes and scales use these, so they stay still during a drag. */
  readonly starts: Starts;
  /** Where the bars are during a drag. */
  readonly dragged?: Starts;
  readonly horizon: number;
  readonly markers: readonly TimeMarker[];
  readonly selected: number;
  readonly onSelect: (activity: number) => void;
  readonly onDrag: (starts: Starts | undefined) => void;
  readonly onMove: (activity: number, start: number) => void;
}

const MIN_HANDLE_WIDTH = 24;

/** The schedule chart, with a slider over each bar. */
export function Board({ project, starts, dragged, horizon, markers, selected, onSelect, onDrag, onMove }: BoardProps) {
  const box = useRef<HTMLDivElement>(null);
  const grip = useRef<{ activity: number; pointerId: number; clientX: number }>(undefined);
  const zoom = useSlideZoom();
  const size = useSize(box);
  const settled = useMemo(() => planSchedule(project, starts), [project, starts]);
  const plan = useMemo(() => (dragged ? planSchedule(project, dragged) : settled), [project, dragged, settled]);
  const geometry = useMemo(() => scheduleGeometry({ plan: settled, markers }, size), [settled, markers, size]);
  const x = timeScale(geometry, size.width, horizon);
  const states = starts.map((_, j) => (j === selected ? ('active' as const) : undefined));
  const layer = { scene: { plan, markers, states, hidesArcs: true }, geometry, x };
  const latest = (j: number) => horizon - project.activities[j].duration;

  /** The start time to which the pointer has dragged its bar. */
  function startUnder({ pointerId, clientX }: PointerEvent): number | undefined {
    if (grip.current?.pointerId !== pointerId) return undefined;
    const { activity, clientX: from } = grip.current;
    return clamp(Math.round(x.invert(x(starts[activity]) + (clientX - from) / zoom)), 0, latest(activity));
  }

  function letGo() {
    grip.current = undefined;
    onDrag(undefined);
  }

  function onKeyDown(event: KeyboardEvent, j: number) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const stride = event.shiftKey ? Math.max(5, Math.round(horizon / 20)) : 1;
    const focus = (other: number) => box.current?.querySelectorAll<HTMLElement>('[role=slider]')[other]?.focus();
    const action = new Map([
      ['ArrowLeft', () => onMove(j, starts[j] - stride)],
      ['ArrowRight', () => onMove(j, starts[j] + stride)],
      ['Home', () => onMove(j, readyTime(project, starts, j))],
      ['ArrowUp', () => focus(j - 1)],
      ['ArrowDown', () => focus(j + 1)],
      ['Escape', letGo],
    ]).get(event.key);
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <div className="relative min-h-0 flex-1">
      <div ref={box} data-zooming={dragged && ''} className="absolute inset-0 overflow-x-hidden overflow-y-auto">
        {size.width > 0 && (
          <ScheduleSvg {...layer}>
            <BoardArcs {...layer} selected={selected} />
          </ScheduleSvg>
        )}
        {project.activities.map((activity, j) => {
          const start = plan.starts[j];
          const length = x(activity.duration) - x(0);
          // In shared lanes a wider handle would cover its neighbours.
          const width = Math.max(geometry.style === 'rows' ? MIN_HANDLE_WIDTH : 8, length);
          return (
            <div
              key={activity.id}
              role="slider"
              tabIndex={j === selected ? 0 : -1}
              data-activity={j}
              aria-label={`Start of ${activityTitle(activity)}`}
              aria-valuemin={0}
              aria-valuemax={timeInUnits(project, latest(j))}
              aria-valuenow={timeInUnits(project, start)}
              aria-valuetext={`from ${formatTime(project, start)} to ${formatTime(project, start + activity.duration)}`}
              className="absolute cursor-grab touch-none rounded select-none active:cursor-grabbing"
              style={{
                left: x(start) - (width - length) / 2,
                top: geometry.rowTop(j) - 1,
                width,
                height: geometry.rowHeight - 1,
              }}
              onFocus={() => onSelect(j)}
              onKeyDown={(event) => onKeyDown(event, j)}
              onPointerDown={({ button, pointerId, clientX, currentTarget }) => {
                if (button !== 0 || grip.current) return;
                currentTarget.setPointerCapture(pointerId);
                grip.current = { activity: j, pointerId, clientX };
                onSelect(j);
              }}
              onPointerMove={(event) => {
                const next = startUnder(event);
                if (next !== undefined && next !== start) onDrag(starts.with(j, next));
              }}
              onPointerUp={(event) => {
                const next = startUnder(event);
                if (next !== undefined) onMove(j, next);
              }}
              onLostPointerCapture={letGo}
            />
          );
        })}
      </div>
    </div>
  );
}
