import type { Project } from '@core/project/model';
import { Fragment } from 'react';
import { activityMark } from '../activity-mark';

/** An activity's id in its colour. */
export function Chip({ project, activity }: { project: Project; activity: number }) {
  const { id, name } = project.activities[activity];
  return (
    <span className="chip" title={name || undefined} {...activityMark(activity)}>
      {id}
    </span>
  );
}

interface ActivitySetProps {
  readonly project: Project;
  readonly activities: readonly number[];
  readonly most?: number;
}

/** "{1, 2}", each member lit when its activity is pointed at. */
export function ActivitySet({ project, activities, most = 40 }: ActivitySetProps) {
  // Two more members take less room than saying so.
  const shown = activities.length > most + 2 ? most : activities.length;
  return (
    <>
      {'{'}
      {activities.slice(0, shown).map((activity, place) => (
        <Fragment key={activity}>
          {place > 0 && ', '}
          <span className="mention" {...activityMark(activity)}>
            {project.activities[activity].id}
          </span>
        </Fragment>
      ))}
      {activities.length > shown && `, … ${activities.length - shown} more`}
      {'}'}
    </>
  );
}
