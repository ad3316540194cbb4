import { featuresOf, linkLabel, linksInto } from '@core/project/links';
import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';

/** An activity's predecessors as a table lists them, such as "A, B SS+1". */
export function predecessorsText(project: Project, activity: number): string {
  return linksInto(project, activity)
    .map(({ predecessor, type, lag }) =>
      `${project.activities[predecessor].id} ${linkLabel(type, timeInUnits(project, lag))}`.trim(),
    )
    .join(', ');
}

/** Whether an activity can become ready at another time than a predecessor's finish. */
export const hasWaits = (project: Project) => featuresOf(project).lags || featuresOf(project).releaseTimes;
