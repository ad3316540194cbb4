import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { LayerProps, ScheduleScene } from '@app/charts/schedule/scene';
import type { Project, Starts } from '@core/project/model';
import { finishOf } from '@core/schedule/schedule';
import type { Arc, Overload } from '@core/search/other/arc-network';
import { formatNumber } from '@core/text';
import { useMemo } from 'react';

interface OverloadProfileProps {
  readonly project: Project;
  readonly starts: Starts;
  readonly overload?: Overload;
  /** The arc that is about to be added. */
  readonly arc?: Arc;
}

/** One resource's profile, with the overloaded set lit and the move that the arc causes. */
export function OverloadProfile({ project, starts, overload, arc }: OverloadProfileProps) {
  const resource = overload?.resource ?? 0;
  const { name, capacity } = project.resources[resource];
  const plan = useMemo(() => planSchedule(project, starts), [project, starts]);
  const scene: ScheduleScene = {
    plan,
    states: overload && starts.map((_, j) => (overload.members.includes(j) ? undefined : 'dimmed')),
    markers: overload && [
      { kind: 'bound', time: overload.time, label: `${formatNumber(overload.used)} > ${formatNumber(capacity)}` },
    ],
  };
  const movedEnd = arc ? finishOf(project, starts, arc.from) + project.activities[arc.to].duration : 0;
  return (
    <ScheduleChart
      scene={scene}
      label={`The use of ${name} in the early-start schedule`}
      profiles={[resource]}
      horizon={Math.max(plan.makespan, movedEnd)}
      overlay={(layer) => arc && <Move {...layer} arc={arc} />}
      className="min-h-60 flex-1 desk:min-h-0"
    />
  );
}

/** Where the arc pushes its head to, in the Gantt chart. */
function Move({ scene: { plan }, geometry, x, arc }: LayerProps & { arc: Arc }) {
  const { project, starts } = plan;
  const left = x(finishOf(project, starts, arc.from));
  const [top, height] = [geometry.rowTop(arc.to), Math.max(3, geometry.rowHeight - 3)];
  const width = x(project.activities[arc.to].duration) - x(0);
  return (
    <g fill="none" stroke="var(--color-accent)" strokeWidth={2} pointerEvents="none">
      <rect x={left} y={top} width={width} height={height} rx={2} strokeDasharray="5 3" />
      <path d={`M${x(starts[arc.to])} ${top + height - 2}H${left - 2}m-6 -4l6 4l-6 4`} />
    </g>
  );
}
