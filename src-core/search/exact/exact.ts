import { evolve } from '../best/best';
import { Evolution } from '../best/evolution';
import { exhaustTree } from '../branch-and-bound/advance';
import { branchAndBound, OPENINGS } from '../branch-and-bound/method';
import { closeGap, type Proving, raiseBound, STEP_COST } from '../clause-learning/prove';
import { interleave } from '../interleave';
import { type IterationReport, type Iterations, LINK_FEATURES, type MethodKind } from '../method';
import { Bottlenecks } from '../relaxation/bottlenecks';
import type { Search } from '../search';
import { canSchedule } from '../support';
import { type Part, sharesOf } from './shares';

export type { Part };

export interface ExactReport extends IterationReport {
  readonly kind: 'exact';
  /** The part that ran last. */
  readonly part: Part;
  /** The deadline that clause learning last worked on. */
  readonly deadline?: number;
  readonly makespan: number;
  readonly lowerBound: number;
}

const FIRST_ROUND_SCHEDULES_PER_ACTIVITY = 10;
const ROUND_GROWTH = 4;
const TREE_COST = 12;
const MAX_FALLBACK_TREE_ACTIVITIES = 64;
/** Most projects are proven within this much work, so the dearer parts wait that long. */
const DELAYS = { relaxing: 2000, tree: 10_000 };

/** One run of the genetic algorithm of `best`, planned for `schedules` of its own. */
function* evolveFor(search: Search, schedules: number): Iterations {
  let spent = 0;
  let resumedAt = search.schedules;
  const progress = () => (spent + search.schedules - resumedAt) / schedules;
  for (const _ of evolve(search, new Evolution(search, schedules), progress)) {
    spent += search.schedules - resumedAt;
    yield;
    resumedAt = search.schedules;
  }
}

/** Ever longer runs, because a proof may end the search at any time. The last one gets what the budget has left. */
function* evolveInRounds(search: Search, first: number, share: number): Iterations {
  for (let schedules = ROUND_GROWTH * first; !search.done; schedules *= ROUND_GROWTH) {
    const left = Math.max(first, share * search.plannedSchedules * (1 - search.progress));
    if (left < 3 * schedules) schedules = left;
    yield* evolveFor(search, schedules);
  }
}

function* run(search: Search): Iterations {
  let part: Part = 'improving';
  let deadline: number | undefined;
  const describe = (): ExactReport => ({
    kind: 'exact',
    part,
    deadline,
    makespan: search.makespan,
    lowerBound: search.lowerBound,
  });
  function* reported(name: Part, iterations: Iterations | Proving): Iterations {
    for (const value of iterations) {
      part = name;
      if (typeof value === 'number') deadline = value;
      yield describe;
    }
  }

  const first = Math.min(
    FIRST_ROUND_SCHEDULES_PER_ACTIVITY * search.project.activities.length,
    search.plannedSchedules / 5,
  );
  yield* reported('improving', evolveFor(search, first));
  const { improving, relaxing, raising, closing, tree } = sharesOf(search);
  // A second thread that closes the gap searches differently without order variables.
  const options = search.thread.index > 0 ? { pairs: [] } : {};
  const bottlenecks = new Bottlenecks(search);
  function* branch(): Iterations {
    if (!search.done && canSchedule(branchAndBound, search.project)) yield* exhaustTree(search, bottlenecks.whole);
  }
  function* raise(): Iterations {
    yield* reported('raising', raiseBound(search, bottlenecks));
    // Clause learning ends early only where it cannot run, or fills its memory.
    if (tree === 0 && search.project.activities.length <= MAX_FALLBACK_TREE_ACTIVITIES)
      yield* reported('tree', branch());
  }
  yield* interleave(search, [
    { iterations: raise(), share: raising, cost: STEP_COST },
    { iterations: reported('closing', closeGap(search, bottlenecks, options)), share: closing, cost: STEP_COST },
    { iterations: reported('relaxing', bottlenecks.relax()), share: relaxing, cost: 1, delay: DELAYS.relaxing },
    { iterations: reported('tree', branch()), share: tree, cost: TREE_COST, delay: DELAYS.tree },
    { iterations: reported('improving', evolveInRounds(search, first, improving)), share: improving, cost: 1 },
  ]);
  // A thread whose only part has given up can still shorten the schedule.
  yield* reported('improving', evolveInRounds(search, first, 1));
  yield describe;
}

export const exact: MethodKind = {
  prefix: 'exact',
  title: 'Exact',
  family: 'exact',
  about:
    'Our strongest prover. The genetic algorithm of Best shortens the schedule while clause learning shows ever later deadlines to be impossible. When the two meet, the schedule is optimal. Stopped early, it gives both.',
  supports: LINK_FEATURES,
  defaultBudget: { seconds: 30 },
  parameters: () => [
    {
      key: 'opening',
      label: 'First schedule',
      about:
        'With any choice but Best, the branch and bound runs alone from that schedule, if it can take the project.',
      options: { best: 'Best', ...OPENINGS },
      default: 'best',
    },
  ],
  run: (search, variant, values) =>
    values.opening !== 'best' && canSchedule(branchAndBound, search.project)
      ? branchAndBound.run(search, variant, values)
      : run(search),
};
