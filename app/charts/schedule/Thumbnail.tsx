import type { Project, Starts } from '@core/project/model';
import clsx from 'clsx';
import { memo, useMemo } from 'react';
import { planSchedule } from './plan';
import { ScheduleChart } from './ScheduleChart';

interface ThumbnailProps {
  readonly project: Project;
  readonly starts: Starts;
  /** The time at the right edge, the same for all pictures that are compared. */
  readonly horizon: number;
  /** The resources whose profiles are drawn. With none, the Gantt chart is. */
  readonly profiles?: readonly number[];
  readonly className?: string;
}

/** A schedule in small. By default the profile of a single resource, and otherwise the Gantt chart. */
export const Thumbnail = memo(({ project, starts, horizon, profiles, className }: ThumbnailProps) => {
  const drawn = profiles ?? (project.resources.length === 1 ? [0] : []);
  const gantt = drawn.length === 0;
  const scene = useMemo(() => ({ plan: planSchedule(project, starts) }), [project, starts]);
  return (
    <ScheduleChart
      bare
      {...{ scene, horizon, gantt }}
      profiles={drawn}
      className={clsx('pointer-events-none', className)}
    />
  );
});
