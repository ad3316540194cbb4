import { usePointing } from '@app/charts/pointing';
import type { LayerProps } from '@app/charts/schedule/scene';
import { formatTime } from '@core/project/ticks';

interface DisplacementProps extends LayerProps {
  /** An activity's start on the other side, once it is placed there. */
  readonly startThere: (activity: number) => number | undefined;
}

/** Where the other run has the activity that is pointed at, and how far that is. */
export function Displacement({ scene, geometry, x, startThere }: DisplacementProps) {
  const { plan, shown, beside = plan.project } = scene;
  const j = usePointing(({ activity }) => activity);
  const there = j === undefined ? undefined : startThere(j);
  if (j === undefined || there === undefined || !shown?.(j) || there === plan.starts[j]) return null;
  const { duration } = beside.activities[j];
  const moved = plan.starts[j] - there;
  const [top, height] = [geometry.rowTop(j), Math.max(3, geometry.barHeight)];
  // The arrow joins the finishes where that keeps it off the bar, and is as long as one between the starts.
  const offset = moved < 0 && duration === plan.project.activities[j].duration ? duration : 0;
  const [from, to] = [x(there + offset), x(plan.starts[j] + offset)];
  const head = Math.sign(-moved) * Math.min(6, Math.abs(to - from));
  return (
    <g pointerEvents="none" data-displacement>
      <g fill="none" stroke="var(--color-ink)">
        <rect x={x(there)} y={top} width={x(duration) - x(0)} height={height} rx={3} strokeDasharray="3 2" />
        <path d={`M${from} ${top + height / 2}H${to}m${head} -4l${-head} 4l${head} 4`} strokeWidth={1.5} />
      </g>
      <text className="label halo" x={(from + to) / 2} y={top < 20 ? top + height + 12 : top - 3}>
        {`${formatTime(plan.project, Math.abs(moved))} ${moved > 0 ? 'later' : 'earlier'}`}
      </text>
    </g>
  );
}
