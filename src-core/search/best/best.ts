import { exhaustTree } from '../branch-and-bound/advance';
import { branchAndBound } from '../branch-and-bound/method';
import { raiseBound, STEP_COST } from '../clause-learning/prove';
import { interleave } from '../interleave';
import { type IterationReport, type Iterations, LINK_FEATURES, type MethodKind } from '../method';
import type { Search } from '../search';
import { canSchedule } from '../support';
import { Evolution } from './evolution';
import { SAMPLED_ACTIVITIES } from './population';

export interface BestReport extends IterationReport {
  readonly kind: 'best';
  readonly phase: 'seeding' | 'breeding' | 'proving';
  /** The makespans of the left-justified and the right-justified population. */
  readonly populations: readonly (readonly number[])[];
  /** Distances between schedules, in periods per activity. */
  readonly minDistance: number;
  readonly meanDistance: number;
}

/** Several batches share an iteration, because reading the clock after each would slow the search. */
const BATCHES_PER_ITERATION = 4;
const WARM_UP_SCHEDULES = 1500;

/** Under a budget of schedules: its share for the branch and bound, which pays only on small projects. */
function treeShare({ project, plannedSchedules }: Search): number {
  const { activities } = project;
  if (!canSchedule(branchAndBound, project)) return 0;
  if (activities.length <= 16) return 0.5;
  if (plannedSchedules < 20_000 || activities.length > 64) return 0;
  return activities.length <= 36 ? 0.4 : 0.06;
}

/** Under a budget of time: this thread's share for raising the bound, so that the search can stop at the optimum. */
function proofShare({ project, thread }: Search): number {
  if (thread.index < thread.count - 1) return 0;
  return Math.min(0.9, thread.count * (project.activities.length <= 36 ? 0.4 : 0.12));
}

function reportOf(evolution: Evolution, phase: BestReport['phase']): BestReport {
  return {
    kind: 'best',
    phase,
    populations: evolution.directions.map(({ population }) => population.members.map(({ makespan }) => makespan)),
    minDistance: evolution.minDistance / SAMPLED_ACTIVITIES,
    meanDistance: evolution.directions[0].population.meanDistance() / SAMPLED_ACTIVITIES,
  };
}

/** Seeds and breeds until `progress`, which starts at 0, reaches 1. */
export function* evolve(search: Search, evolution: Evolution, progress: () => number): Iterations {
  for (const _ of evolution.seed()) yield () => reportOf(evolution, 'seeding');
  const describe = () => reportOf(evolution, 'breeding');
  for (let spent = progress(); !search.done && spent < 1; spent = progress()) {
    for (let batch = 0; batch < BATCHES_PER_ITERATION && !search.done; batch++) evolution.breed(spent);
    yield describe;
  }
}

function* run(search: Search): Iterations {
  let evolution: Evolution;
  const proving = () => reportOf(evolution, 'proving');

  function evolveUntil(end: number, share = 1): Iterations {
    const begin = search.progress;
    evolution = new Evolution(search, search.plannedSchedules * (end - begin) * share);
    return evolve(search, evolution, () => (search.progress - begin) / (end - begin));
  }

  function* prove(): Iterations {
    for (const _ of raiseBound(search)) yield proving;
  }

  const timed = search.budget.schedules === undefined;
  const share = timed ? proofShare(search) : treeShare(search);
  if (share > 0) yield* evolveUntil(Math.min(0.1, WARM_UP_SCHEDULES / search.plannedSchedules));
  if (share > 0 && !timed) {
    const end = search.progress + share;
    for (const _ of exhaustTree(search)) {
      yield proving;
      if (search.progress >= end) break;
    }
  }
  if (search.done) return;
  if (!timed) return yield* evolveUntil(1);
  yield* interleave(search, [
    { iterations: evolveUntil(1, 1 - share), share: 1 - share, cost: 1 },
    { iterations: prove(), share, cost: STEP_COST },
  ]);
}

export const best: MethodKind = {
  prefix: 'best',
  title: 'Best',
  family: 'best',
  supports: LINK_FEATURES,
  about:
    'Our strongest method. A left-justified and a right-justified population feed each other. A child keeps the ' +
    'stretches where its mother uses the resources well, and members must keep a distance that shrinks as the budget ' +
    'is spent. Against the clock it also raises the lower bound, and stops once its schedule is proven optimal.',
  defaultBudget: { schedules: 50_000 },
  run,
};
