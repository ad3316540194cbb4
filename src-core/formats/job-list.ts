import { LIMITS } from '../limits';
import { reverseArcs } from '../project/graph';
import type { Project } from '../project/model';
import { createProject } from '../project/project';
import { findFaults, findSizeFault } from '../project/validate';
import { formatNumber } from '../text';
import { faultAt } from './lines';

/** An activity as the benchmark formats state it: known by its number, with its successors, and perhaps a dummy. */
export interface Job {
  readonly label: number;
  readonly duration: number;
  readonly demands: readonly number[];
  /** Labels. */
  readonly successors: readonly number[];
  /** The line of its duration and demands. */
  readonly line: number;
  readonly successorsLine: number;
}

export interface JobList {
  readonly jobs: readonly Job[];
  readonly capacities: readonly number[];
  readonly capacitiesLine: number;
  /** For a format without dummies, where an empty first or last activity is a milestone. */
  readonly allReal?: boolean;
}

/**
 * Refuses a file whose declared counts are too large, before anything is allocated. They may include two dummies and
 * their arcs, so the exact check is left to `createProject`.
 */
export function checkDeclaredSize(line: number, { jobs = 0, resources = 0, arcs = 0 }): void {
  const fault = findSizeFault({ activities: jobs - 2, resources });
  if (fault) throw faultAt(line, fault);
  if (arcs - 2 * jobs > LIMITS.arcs) {
    throw faultAt(line, `The project has more than ${formatNumber(LIMITS.arcs)} arcs, which is the limit.`);
  }
}

export function projectOfJobs(name: string, { jobs, capacities, capacitiesLine, allReal }: JobList): Project {
  const predecessors = reverseArcs(successorIndices(jobs));
  const isEmpty = ({ duration, demands }: Job) => duration === 0 && demands.every((demand) => demand === 0);
  const isDummy = (index: number) =>
    !allReal &&
    isEmpty(jobs[index]) &&
    ((index === 0 && predecessors[index].length === 0) ||
      (index === jobs.length - 1 && jobs[index].successors.length === 0));
  const real = [...jobs.keys()].filter((index) => !isDummy(index));

  const data = {
    name,
    resources: capacities.map((capacity, k) => ({ name: `R${k + 1}`, capacity })),
    activities: real.map((index) => ({
      id: String(jobs[index].label),
      duration: jobs[index].duration,
      demands: jobs[index].demands,
      predecessors: predecessors[index].filter((i) => !isDummy(i)).map((i) => String(jobs[i].label)),
    })),
  };
  const [fault] = findFaults(data);
  if (fault?.field === 'capacity') throw faultAt(capacitiesLine, fault.message);
  const lineField = fault?.field === 'predecessors' ? 'successorsLine' : 'line';
  return createProject(data, (activity) => `line ${jobs[real[activity]][lineField]}`);
}

function successorIndices(jobs: readonly Job[]): number[][] {
  const indexOf = new Map(jobs.map(({ label }, index) => [label, index]));
  return jobs.map(({ label, successors, successorsLine }) =>
    successors.map((successor) => {
      const index = indexOf.get(successor);
      if (index !== undefined) return index;
      throw faultAt(successorsLine, `Activity ${label} has the successor ${successor}, but there is no such activity.`);
    }),
  );
}
