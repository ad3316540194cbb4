import type { ActivityState } from '@app/charts/activity-mark';
import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { TimeMarker } from '@app/charts/schedule/scene';
import type { Project, Starts } from '@core/project/model';
import { useMemo } from 'react';

interface PassGanttProps {
  readonly project: Project;
  readonly label: string;
  readonly starts: Starts;
  readonly horizon: number;
  readonly stateOf?: (activity: number) => ActivityState | undefined;
  readonly markers?: readonly TimeMarker[];
}

/** The Gantt chart of one pass, without the profiles. */
export function PassGantt({ project, starts, stateOf, markers, ...chart }: PassGanttProps) {
  const plan = useMemo(() => planSchedule(project, starts), [project, starts]);
  const states = stateOf && starts.map((_, j) => stateOf(j));
  return (
    <ScheduleChart
      {...chart}
      profiles={[]}
      scene={{ plan, states, markers }}
      className="min-h-44 flex-1 desk:min-h-0"
    />
  );
}
