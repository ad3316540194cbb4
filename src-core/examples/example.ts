import type { Project } from '../project/model';
import { createProject } from '../project/project';
import type { Change } from '../project/variant';
import type { Pass } from '../rules/pass';

/** One of the two runs that an example sets side by side. */
export interface ExampleRun {
  /** How this run differs from the other one. */
  readonly label: string;
  readonly project: Project;
  readonly pass: Pass;
  /** What makes `project` out of the example's own, if they differ. */
  readonly changes?: readonly Change[];
}

/** A project that was built to show one thing, with the pass that shows it. */
export interface Example extends ExampleRun {
  readonly id: string;
  readonly title: string;
  readonly point: string;
  /** The run to compare it with: another pass, or the same one after one change to the project. */
  readonly contrast: ExampleRun;
}

/** An activity in short form. Predecessors are separated by spaces. */
export type Row = readonly [
  id: string,
  name: string,
  duration: number,
  demands: readonly number[],
  predecessors: string,
];

export function projectOfRows(
  name: string,
  capacities: Readonly<Record<string, number>>,
  rows: readonly Row[],
): Project {
  return createProject({
    name,
    resources: Object.entries(capacities).map(([name, capacity]) => ({ name, capacity })),
    activities: rows.map(([id, name, duration, demands, predecessors]) => ({
      id,
      name,
      duration,
      demands,
      predecessors: predecessors.split(' ').filter(Boolean),
    })),
  });
}
