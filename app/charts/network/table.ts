import { featuresOf, linkLabel, linksInto } from '@core/project/links';
import type { Project } from '@core/project/model';
import { amountInUnits, timeInUnits } from '@core/project/ticks';
import { type ActivityState, activityTitle } from '../activity-mark';
import type { TableData } from '../ChartTable';

export function networkTable(
  project: Project,
  states: readonly ActivityState[] | undefined,
  words: Partial<Record<ActivityState, string>>,
): TableData {
  const stateOf = (j: number) => (states ? [words[states[j]] ?? states[j]] : []);
  const { releaseTimes } = featuresOf(project);
  const linksOf = (j: number) =>
    linksInto(project, j).map(({ predecessor, type, lag }) =>
      `${project.activities[predecessor].id} ${linkLabel(type, timeInUnits(project, lag))}`.trimEnd(),
    );
  return {
    title: 'Activities',
    columns: [
      'Activity',
      ...(states ? ['State'] : []),
      'Duration',
      ...project.resources.map(({ name }) => name),
      'Predecessors',
      ...(releaseTimes ? ['Release'] : []),
    ],
    rows: project.activities.map((activity, j) => [
      activityTitle(activity),
      ...stateOf(j),
      timeInUnits(project, activity.duration),
      ...activity.demands.map((demand) => amountInUnits(project, demand)),
      linksOf(j).join(', ') || 'none',
      ...(releaseTimes ? [timeInUnits(project, activity.release ?? 0)] : []),
    ]),
  };
}
