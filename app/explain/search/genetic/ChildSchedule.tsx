import { planSchedule } from '@app/charts/schedule/plan';
import { ScheduleChart } from '@app/charts/schedule/ScheduleChart';
import type { Project } from '@core/project/model';
import { useMemo } from 'react';
import type { BredChild } from './breed-child';

/** In a larger project the bars need all the height. */
const MAX_ACTIVITIES_WITH_PROFILE = 8;

interface ChildScheduleProps {
  readonly project: Project;
  readonly bred: BredChild;
  /** The share of the activities that the decoder has placed. */
  readonly decoded?: number;
}

export function ChildSchedule({ project, bred, decoded = 0 }: ChildScheduleProps) {
  const { mother, father, child } = bred.mating;
  const { starts, order } = bred;
  const plan = useMemo(() => planSchedule(project, starts), [project, starts]);
  const scene = useMemo(() => {
    const placed = new Set(order?.slice(0, Math.round(decoded * order.length)));
    return { plan, shown: (j: number) => (order ? placed.has(j) : decoded > 0) };
  }, [plan, order, decoded]);
  return (
    <ScheduleChart
      label="The child’s schedule"
      scene={scene}
      profiles={project.resources.length === 1 && project.activities.length <= MAX_ACTIVITIES_WITH_PROFILE ? [0] : []}
      horizon={Math.max(mother.makespan, father.makespan, child.makespan)}
      className="min-h-44 flex-1 desk:min-h-0"
    />
  );
}
