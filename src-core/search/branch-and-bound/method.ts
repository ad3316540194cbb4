import { ABANDONED } from '../../kernel/decoder';
import { Justifier } from '../../kernel/justifier';
import { serialDecoder } from '../../kernel/serial-decoder';
import type { Project } from '../../project/model';
import { DEFAULT_SEED, type Pass } from '../../rules/pass';
import { lowerBounds } from '../../schedule/lower-bounds';
import { type Iterations, type MethodKind, recordPass } from '../method';
import { RegretLists } from '../sampling/regret-lists';
import { type Budget, Search } from '../search';
import { canSchedule } from '../support';
import { advanceTree, isTimeToStop } from './advance';
import { BranchAndBound } from './branch-and-bound';
import type { BoundKind } from './node-bounds';
import { TreeLog, type TreeReport } from './tree-log';

/** The rules that give the first schedule to beat. */
const OPENING: readonly Pass[] = [
  { scheme: 'parallel', rule: 'LFT' },
  { scheme: 'serial', rule: 'LST' },
  { scheme: 'parallel', rule: 'LST' },
  { scheme: 'serial', rule: 'LFT' },
  { scheme: 'parallel', rule: 'MTS' },
];

export const OPENINGS: Readonly<Record<string, string>> = { heuristics: 'Best heuristic', plain: 'Project order' };

/** A first schedule that leaves the tree more to find. */
const PLAIN_OPENING: readonly Pass[] = [{ scheme: 'serial', rule: 'FIFO' }];

/** Up to this size no lists are sampled first: the tree finishes sooner than the sampling would. */
const MAX_UNSAMPLED_ACTIVITIES = 20;
const SAMPLED_LISTS = 300;
const SAMPLING_SHARE = 0.2;
/** Decoding and justifying a list takes three passes. The `justify` option adds two for each of its two schedules. */
const MAX_PASSES_PER_LIST = 7;
/** Up to this size, finding the first schedule is quick enough to be a single iteration. */
const MAX_ACTIVITIES_WITHOUT_YIELD = 150;
/**
 * While each logged branch is an iteration, the search also yields after this many schedules without one, so it can be
 * stopped.
 */
const MAX_SCHEDULES_WITHOUT_YIELD = 64;

/** Justified random lists, for a shorter schedule to beat. Yields after each. */
function* sampleOpening(search: Search): Generator<undefined, void> {
  const { project } = search;
  const lists = new RegretLists(project, search.random);
  const justifier = new Justifier(project);
  const decoder = serialDecoder(project);
  const list = new Int32Array(project.activities.length);
  const allowance = SAMPLING_SHARE * (search.budget.schedules ?? Infinity) - MAX_PASSES_PER_LIST;
  for (let drawn = 0; drawn < SAMPLED_LISTS; drawn++) {
    if (search.done || search.schedules > allowance || search.progress >= SAMPLING_SHARE) return;
    const makespan = decoder.decode(lists.draw(list));
    search.record(decoder.starts, makespan);
    if (search.done) return;
    const justified = justifier.justify(decoder.starts, makespan);
    search.record(justifier.backward.starts, ABANDONED);
    search.record(justifier.forward.starts, justified);
    yield;
  }
}

/** Finds the first schedule to beat. Yields after each try. */
function* open(search: Search, nonDelay: boolean, plain: boolean): Generator<undefined, void> {
  for (const pass of plain ? PLAIN_OPENING : OPENING) {
    if (search.done) return;
    if (nonDelay && pass.scheme === 'serial') continue;
    recordPass(search, pass);
    yield;
  }
  if (!nonDelay && !plain && search.project.activities.length > MAX_UNSAMPLED_ACTIVITIES) yield* sampleOpening(search);
}

/** Which of the project's own lower bounds reaches `bound`, if any. */
function projectBoundKind(project: Project, bound: number): BoundKind | undefined {
  const { criticalPath, workload, oneAtATime } = lowerBounds(project);
  if (criticalPath === bound) return 'critical path';
  if (workload.includes(bound)) return 'workload';
  return oneAtATime.includes(bound) ? 'one at a time' : undefined;
}

function* searchTree(search: Search, nonDelay: boolean, plain = false): Iterations {
  const { project } = search;
  const count = project.activities.length;
  for (const _ of open(search, nonDelay, plain)) if (count > MAX_ACTIVITIES_WITHOUT_YIELD) yield;

  const opening = search.makespan;
  // Building the root takes time, so skip it if the search is already done.
  const tree = search.done ? undefined : new BranchAndBound(project, opening, nonDelay);
  search.raiseBound(tree?.rootBound ?? 0);
  const rootBound = search.lowerBound;
  const log = new TreeLog();
  const report = (): TreeReport => ({
    kind: 'tree',
    branches: [...log.branches],
    counts: { ...log.counts },
    rootBound,
    rootBoundKind: projectBoundKind(project, rootBound) ?? tree?.rootBoundKind ?? 'critical path',
    opening,
    starts: search.starts,
    makespan: search.makespan,
    proven: search.makespan <= search.lowerBound,
  });
  if (!tree?.finished && !search.done) yield report;

  // As many steps as there are activities cost about one pass of a scheme, and count as one schedule.
  for (let sinceYield = 0; tree && !tree.finished && !search.done; sinceYield++) {
    search.schedules++;
    for (let step = 0; step < count && !tree.finished; step++) {
      if (isTimeToStop(search, step)) break;
      const { target } = tree;
      const outcome = advanceTree(search, tree);
      if (!outcome) continue;
      if (!log.note(tree, outcome, target) || tree.finished) continue;
      sinceYield = 0;
      yield report;
    }
    if (log.isFull || sinceYield >= MAX_SCHEDULES_WITHOUT_YIELD) yield report;
  }
  if (tree?.finished) search.raiseBound(search.makespan);
  yield report;
}

export const branchAndBound: MethodKind = {
  prefix: 'branch-and-bound',
  title: 'Branch and bound',
  family: 'exact',
  about:
    'Searches a tree of all schedules worth trying, and cuts every branch that cannot beat the best so far. If it ends, its schedule is optimal. Stopped early, it is the truncated branch and bound.',
  // The tree's clock stops only at finishes, and its dominance rules take a complete activity to hold nothing back.
  supports: [],
  defaultBudget: { seconds: 30 },
  parameters: () => [
    {
      key: 'opening',
      label: 'First schedule',
      about: 'The schedule that the tree sets out to beat. A poor one leaves more of the tree to see.',
      options: OPENINGS,
      default: 'heuristics',
    },
  ],
  run: (search, _, { opening }) => searchTree(search, false, opening === 'plain'),
};

/** The shortest schedule that the parallel scheme can build under any choices, if that is proven within the budget. */
export function bestNonDelay(project: Project, budget: Budget): Pick<Search, 'starts' | 'makespan'> | undefined {
  const search = new Search(project, { ...budget, seed: DEFAULT_SEED });
  // Where the tree cannot be used, only a pass that meets the lower bound is a proof.
  for (const _ of canSchedule(branchAndBound, project) ? searchTree(search, true) : open(search, true, false));
  const { starts, makespan, lowerBound } = search;
  return makespan === lowerBound ? { starts, makespan } : undefined;
}
