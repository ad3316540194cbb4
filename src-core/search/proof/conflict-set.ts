// Shrinks the project to a set of activities that cannot meet the deadline, by deleting demands and asking the solver.
import type { Project } from '../../project/model';
import { openSolver, type SolverStatus } from '../clause-learning/solver';
import { windowsFor } from './windows';

export interface ConflictSet {
  readonly kind: 'conflict-set';
  /** These cannot meet the deadline even if all others need no resource. Every link stays. By earliest start. */
  readonly activities: readonly number[];
  /** The only ones that are taken to be scarce. */
  readonly resources: readonly number[];
  /** Whether it is known that without the demands of any one of the activities, the deadline can be met. */
  readonly irreducible: boolean;
}

/** A deletion that the solver does not settle in its steps waits for the next round, when the set is smaller. */
const FIRST_STEPS = 2000;
const STEP_GROWTH = 8;
const MAX_STEPS = 2 ** 30;

/** The project with only the demands of the set's activities for the set's resources. */
export function keepDemands(project: Project, kept: Pick<ConflictSet, 'activities' | 'resources'>): Project {
  return {
    ...project,
    activities: project.activities.map((activity, j) => {
      const holds = activity.holds.map((units, k) =>
        kept.activities.includes(j) && kept.resources.includes(k) ? units : 0,
      );
      return { ...activity, demands: holds, holds };
    }),
  };
}

function decide(project: Project, deadline: number, steps: number): SolverStatus {
  const solver = openSolver(project, deadline);
  if (!solver) return 'out of memory';
  try {
    solver.setDeadline(deadline);
    return solver.run(steps);
  } finally {
    solver.close();
  }
}

/**
 * Yields ever smaller sets, each of them a true argument. The project must be known to miss the deadline, which is at
 * least its critical path. Where the solver cannot run, the last set is not irreducible.
 */
export function* shrinkConflictSet(project: Project, deadline: number): Generator<ConflictSet, void> {
  const { activities, resources } = project;
  const { earliest, latest } = windowsFor(project, deadline);
  const holders = (kept: readonly number[], scarce: readonly number[]) => ({
    activities: kept.filter((j) => scarce.some((k) => activities[j].holds[k] > 0)),
    resources: scarce,
  });
  const byStart = [...activities.keys()].sort((a, b) => earliest[a] - earliest[b]);
  let set = holders(byStart, [...resources.keys()]);
  // An activity that is short for its window is the least likely to be needed.
  const tightness = (j: number) => activities[j].duration / (latest[j] - earliest[j] + activities[j].duration);
  let untried = [
    ...set.resources.map((resource) => ({ resource, activity: -1 })),
    ...set.activities.toSorted((a, b) => tightness(a) - tightness(b)).map((activity) => ({ resource: -1, activity })),
  ];
  yield { kind: 'conflict-set', ...set, irreducible: false };

  for (let steps = FIRST_STEPS; untried.length > 0; steps = Math.min(MAX_STEPS, steps * STEP_GROWTH)) {
    const unsettled = [];
    for (const deletion of untried) {
      if (deletion.activity >= 0 && !set.activities.includes(deletion.activity)) continue;
      const smaller = holders(
        set.activities.filter((j) => j !== deletion.activity),
        set.resources.filter((k) => k !== deletion.resource),
      );
      const status = decide(keepDemands(project, smaller), deadline, steps);
      if (status === 'out of memory') return;
      if (status === 'open') unsettled.push(deletion);
      if (status !== 'infeasible') continue;
      set = smaller;
      yield { kind: 'conflict-set', ...set, irreducible: false };
    }
    untried = unsettled;
  }
  yield { kind: 'conflict-set', ...set, irreducible: true };
}
