import type { ActivityState } from '@app/charts/activity-mark';
import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { planSchedule, withRoomToMove } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { TimeMarker } from '@app/charts/schedule/scene';
import { useSize } from '@app/ui/use-size';
import { sumOf } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import clsx from 'clsx';
import { useMemo, useRef } from 'react';
import { Moves } from './Moves';

interface PassGanttProps {
  readonly project: Project;
  readonly label: string;
  /** May leave activities unscheduled. */
  readonly starts: Starts;
  /** The starts before this pass, drawn as outlines. */
  readonly previous?: Starts;
  readonly horizon: number;
  readonly stateOf?: (activity: number) => ActivityState | undefined;
  readonly markers?: readonly TimeMarker[];
  readonly className?: string;
}

const MIN_HEIGHT = 64;
const PROFILE_HEIGHT = 100;

/** The resource with the most work for its capacity. */
function busiestResource({ activities, resources }: Project): number {
  const loads = resources.map(
    ({ capacity }, k) => sumOf(activities, ({ duration, demands }) => duration * demands[k]) / (capacity || 1),
  );
  return loads.indexOf(Math.max(...loads));
}

/** The Gantt chart of one pass, above the busiest resource's profile if there is room. */
export function PassGantt({
  project,
  starts,
  previous,
  stateOf,
  markers,
  className = 'min-h-44 desk:min-h-0',
  ...chart
}: PassGanttProps) {
  const box = useRef<HTMLDivElement>(null);
  const { height } = useSize(box);
  const plan = useMemo(() => {
    const plain = planSchedule(project, starts);
    return previous ? withRoomToMove(plain, previous) : plain;
  }, [project, starts, previous]);
  const states = stateOf && starts.map((_, j) => stateOf(j));
  // Judged by the project and not by the schedule, so that the profile does not come and go between iterations.
  const resource = busiestResource(project);
  const count = starts.length;
  const ganttHeight = count <= CLASSROOM_SIZE ? Math.min(count * 30, 200) : previous ? Math.sqrt(count) * 36 : 140;
  const hasProfile = resource >= 0 && height >= ganttHeight + PROFILE_HEIGHT;
  return (
    <div ref={box} className={clsx('grid min-w-0 flex-1', className)}>
      {height >= MIN_HEIGHT && (
        <ScheduleChart
          {...chart}
          profiles={hasProfile ? [resource] : []}
          scene={{ plan, states, markers, shown: (j) => starts[j] !== UNSCHEDULED, hidesArcs: previous !== undefined }}
          overlay={previous && ((layer) => <Moves {...layer} other={previous} shows="previous" />)}
        />
      )}
    </div>
  );
}
