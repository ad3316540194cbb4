import { flatten } from '../kernel/flat-project';
import { ListBuilder } from '../kernel/list-builder';
import { pickByKey } from '../kernel/picker';
import type { Project } from '../project/model';
import type { Job } from './job-list';

export type NumberedJob = Pick<Job, 'label' | 'duration' | 'demands' | 'successors'>;

/** The activities with each after its predecessors, and otherwise as near to the project's order as can be. */
export function forwardOrder(project: Project): number[] {
  const indices = Float64Array.from(project.activities.keys());
  return [...new ListBuilder(flatten(project)).build((state) => pickByKey(state, indices))];
}

/** The project between a source and a sink, numbered from 1 so that every arc leads to a higher number. */
export function numberedJobs(project: Project): NumberedJob[] {
  const { activities, resources } = project;
  const order = forwardOrder(project);
  const labels = activities.map(() => 0);
  order.forEach((j, place) => {
    labels[j] = place + 2;
  });
  const labelsOf = (indices: readonly number[]) => indices.map((j) => labels[j]).sort((a, b) => a - b);
  const sink = activities.length + 2;
  const dummy = { duration: 0, demands: resources.map(() => 0) };
  return [
    { ...dummy, label: 1, successors: labelsOf(order.filter((j) => activities[j].predecessors.length === 0)) },
    ...order.map((j) => {
      const { duration, demands, successors } = activities[j];
      return { label: labels[j], duration, demands, successors: successors.length > 0 ? labelsOf(successors) : [sink] };
    }),
    { ...dummy, label: sink, successors: [] },
  ];
}
