import { planSchedule, withRoomToMove } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import type { Project, Starts } from '@core/project/model';
import { formatAmount } from '@core/project/ticks';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import type { Arc, Overload } from '@core/search/other/arc-network';
import { useMemo } from 'react';
import { Moves } from '../passes/Moves';
import { showsGantt } from './explain-arcs';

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
  const moved = useMemo(
    () => (arc ? starts.with(arc.to, finishOf(project, starts, arc.from)) : starts),
    [project, starts, arc],
  );
  const plan = useMemo(() => withRoomToMove(planSchedule(project, starts), moved), [project, starts, moved]);
  const scene: ScheduleScene = {
    plan,
    states: overload && starts.map((_, j) => (overload.members.includes(j) ? undefined : 'dimmed')),
    markers: overload && [
      {
        kind: 'bound',
        time: overload.time,
        label: `${formatAmount(project, overload.used)} > ${formatAmount(project, capacity)}`,
      },
    ],
  };
  return (
    <ScheduleChart
      scene={scene}
      label={`The use of ${name} in the early-start schedule`}
      gantt={showsGantt(project)}
      profiles={[resource]}
      horizon={makespanOf(project, moved)}
      overlay={(layer) => showsGantt(project) && <Moves {...layer} other={moved} shows="next" />}
      className="min-h-60 flex-1 desk:min-h-0"
    />
  );
}
