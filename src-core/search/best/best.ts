import { advanceTree } from '../exact/advance';
import { BranchAndBound } from '../exact/branch-and-bound';
import { exact } from '../exact/exact';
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

/** The share of the budget for an attempt at a proof, which pays only on small projects. */
function proofShare({ project, plannedSchedules }: Search): number {
  const { activities } = project;
  if (!canSchedule(exact, project)) return 0;
  if (activities.length <= 16) return 0.5;
  if (plannedSchedules < 20_000 || activities.length > 64) return 0;
  return activities.length <= 36 ? 0.4 : 0.06;
}

function* run(search: Search): Iterations {
  let evolution: Evolution;
  let phase: BestReport['phase'];
  const describe = (): BestReport => ({
    kind: 'best',
    phase,
    populations: evolution.directions.map(({ population }) => population.members.map(({ makespan }) => makespan)),
    minDistance: evolution.minDistance / SAMPLED_ACTIVITIES,
    meanDistance: evolution.directions[0].population.meanDistance() / SAMPLED_ACTIVITIES,
  });

  function* evolveUntil(end: number): Iterations {
    const begin = search.progress;
    evolution = new Evolution(search, search.plannedSchedules * (end - begin));
    phase = 'seeding';
    for (const _ of evolution.seed()) yield describe;
    phase = 'breeding';
    while (!search.done && search.progress < end) {
      const progress = (search.progress - begin) / (end - begin);
      for (let batch = 0; batch < BATCHES_PER_ITERATION && !search.done; batch++) evolution.breed(progress);
      yield describe;
    }
  }

  const share = proofShare(search);
  if (share > 0) {
    yield* evolveUntil(Math.min(0.1, WARM_UP_SCHEDULES / search.plannedSchedules));
    phase = 'proving';
    const end = search.progress + share;
    for (const _ of searchTree(search, () => search.progress >= end)) yield describe;
  }
  if (!search.done) yield* evolveUntil(1);
}

function* searchTree(search: Search, spent: () => boolean): Generator<undefined, void> {
  const { project } = search;
  const tree = new BranchAndBound(project, search.makespan);
  search.lowerBound = Math.max(search.lowerBound, tree.rootBound);
  while (!tree.finished && !search.done && !spent()) {
    search.schedules++;
    for (let step = 0; step < project.activities.length && !tree.finished; step++) advanceTree(search, tree);
    yield;
  }
  if (tree.finished) search.lowerBound = search.makespan;
}

export const best: MethodKind = {
  prefix: 'best',
  title: 'Best',
  family: 'best',
  supports: LINK_FEATURES,
  about:
    'Our strongest method. A left-justified and a right-justified population feed each other. A child keeps the ' +
    'stretches where its mother uses the resources well, and members must keep a distance that shrinks as the budget ' +
    'is spent. On a small project without lags or release times it also tries for a proof.',
  defaultBudget: { schedules: 50_000 },
  run,
};
