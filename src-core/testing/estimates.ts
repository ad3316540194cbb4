import { createProject, toProjectData } from '../project/project';
import { projectData } from './projects';

/** Like `smallProject`, with [optimistic, likely, pessimistic] in place of each duration. */
export function estimated(capacities, rows) {
  const data = projectData(capacities, rows);
  const activities = data.activities.map(({ duration: [optimistic, likely, pessimistic], ...activity }) => ({
    ...activity,
    duration: likely,
    estimate: { optimistic, likely, pessimistic },
  }));
  return createProject({ ...data, activities });
}

/** Every activity gets an estimate whose three points are its duration. */
export function withoutSpread(project) {
  const data = toProjectData(project);
  const activities = data.activities.map((activity) => {
    const { duration } = activity;
    return { ...activity, estimate: { optimistic: duration, likely: duration, pessimistic: duration } };
  });
  return createProject({ ...data, activities });
}
