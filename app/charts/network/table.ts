import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { type ActivityState, activityTitle } from '../activity-mark';
import type { TableData } from '../ChartTable';

export function networkTable(
  project: Project,
  states: readonly ActivityState[] | undefined,
  words: Partial<Record<ActivityState, string>>,
): TableData {
  const stateOf = (j: number) => (states ? [words[states[j]] ?? states[j]] : []);
  return {
    title: 'Activities',
    columns: [
      'Activity',
      ...(states ? ['State'] : []),
      'Duration',
      ...project.resources.map(({ name }) => name),
      'Predecessors',
    ],
    rows: project.activities.map((activity, j) => [
      activityTitle(activity),
      ...stateOf(j),
      activity.duration,
      ...activity.demands,
      idsOf(project, activity.predecessors).join(', ') || 'none',
    ]),
  };
}
