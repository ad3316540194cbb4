import type { Project } from '../../project/model';
import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { DEFAULT_SEED, type Pass } from '../../sgs/pass';
import { type MethodKind, recordPass } from '../method';
import { type Budget, Search } from '../search';
import { BranchAndBound } from './branch-and-bound';

/** The rules that give the first schedule to beat. */
const OPENING: readonly Pass[] = [
  { scheme: 'parallel', rule: 'LFT' },
  { scheme: 'serial', rule: 'LST' },
  { scheme: 'parallel', rule: 'LST' },
  { scheme: 'serial', rule: 'LFT' },
  { scheme: 'parallel', rule: 'MTS' },
];

function* searchTree(search: Search, nonDelay: boolean): Generator<undefined, void> {
  const { project } = search;
  for (const pass of OPENING) {
    if (search.done) return;
    if (nonDelay && pass.scheme === 'serial') continue;
    recordPass(search, pass);
    yield;
  }
  const tree = new BranchAndBound(project, search.makespan, nonDelay);
  search.lowerBound = Math.max(search.lowerBound, tree.rootBound);
  // As many steps as there are activities cost about one pass of a scheme, and count as one schedule.
  while (!tree.finished && !search.done) {
    search.schedules++;
    for (let step = 0; step < project.activities.length && !tree.finished; step++) {
      if (tree.advance() !== 'schedule' || !tree.schedule) continue;
      // Restarts leave gaps. Closing them makes the schedule one that an activity list reproduces.
      const starts = leftJustify(project, tree.schedule);
      tree.target = search.offer(starts, makespanOf(project, starts));
    }
    yield;
  }
  if (tree.finished) search.lowerBound = search.makespan;
}

export const exact: MethodKind = {
  prefix: 'exact',
  title: 'Branch and bound',
  family: 'exact',
  about:
    'Searches a tree of all schedules worth trying, and cuts every branch that cannot beat the best so far. If it ends, its schedule is optimal. Stopped early, it is the truncated branch and bound.',
  defaultBudget: { seconds: 30 },
  run: (search) => searchTree(search, false),
};

/** The shortest schedule that the parallel scheme can build under any choices, if that is proven within the budget. */
export function bestNonDelay(project: Project, budget: Budget): Pick<Search, 'starts' | 'makespan'> | undefined {
  const search = new Search(project, { ...budget, seed: DEFAULT_SEED });
  for (const _ of searchTree(search, true));
  const { starts, makespan, lowerBound } = search;
  return makespan === lowerBound ? { starts, makespan } : undefined;
}
