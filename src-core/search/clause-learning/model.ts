import { memoize } from '../../memo';
import { range, sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import { distanceBetween, featuresOf } from '../../project/links';
import type { Project } from '../../project/model';
import { reachability } from '../../project/reachability';
import type { SurrogateResource } from '../relaxation/preemptive-bound';

export type Pair = readonly [number, number];

/** Beyond this, order variables cost more time than they save. `assembly/model.ts` has room for 8,192. */
const MAX_PAIRS = 4000;
const MAX_ACTIVITIES_WITH_PAIRS = 400;

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/**
 * The greatest time that divides every duration, distance and release time. Rounding all starts down to its multiples
 * keeps a schedule feasible, so the solver counts in this unit.
 */
export const timeUnit = memoize(
  ({ activities }: Project): number =>
    activities
      .flatMap(({ duration, release = 0, links = [] }) => [duration, release, ...links.map((link) => link.distance)])
      .reduce(gcd, 0) || 1,
);

/** The pairs that together need more of a resource than there is, and whose order the network leaves open. */
export function disjunctivePairs(project: Project): Pair[] {
  const { activities, resources } = project;
  if (activities.length > MAX_ACTIVITIES_WITH_PAIRS) return [];
  const { precedes } = reachability(project);
  const ordered = (i: number, j: number) => !featuresOf(project).lags && (precedes(i, j) || precedes(j, i));
  const pairs: Pair[] = [];
  for (let i = 0; i < activities.length; i++) {
    for (let j = i + 1; j < activities.length; j++) {
      const clash = resources.some(({ capacity }, k) => activities[i].holds[k] + activities[j].holds[k] > capacity);
      if (clash && !ordered(i, j)) pairs.push([i, j]);
    }
  }
  return pairs.length > MAX_PAIRS ? [] : pairs;
}

/** Lists by view, as the place where each begins and all their numbers in a row. */
function pack(lists: readonly number[][]): number[][] {
  const first = [0];
  for (const list of lists) first.push(first[first.length - 1] + list.length);
  return [first, lists.flat()];
}

/** The counts and arrays that `assembly/model.ts` reads, in its order. Times are in `timeUnit`. */
export function layOutModel(project: Project, pairs: readonly Pair[], horizon: number) {
  const { activities, resources } = project;
  const unit = timeUnit(project);
  const { length, earliestStart, latestStart } = criticalPath(project);
  const durations = activities.map(({ duration }) => duration / unit);
  const groups = Math.max(1, Math.ceil(resources.length / 4));
  const padded = (amounts: readonly number[]) => Array.from({ length: 4 * groups }, (_, k) => amounts[k] ?? 0);

  const arcs = activities.flatMap((): number[][] => [[], []]);
  const guardedArcs = arcs.map((): number[] => []);
  const addArc = (lists: number[][], from: number, to: number, ...rest: number[]) => {
    lists[2 * from].push(2 * to, ...rest);
    lists[2 * to + 1].push(2 * from + 1, ...rest);
  };
  for (const [j, { predecessors }] of activities.entries()) {
    // A lead longer than the horizon binds nothing, and might not fit in 32 bits.
    for (const i of predecessors) addArc(arcs, i, j, Math.max(-horizon, distanceBetween(project, i, j) / unit));
  }
  for (const [place, [i, j]] of pairs.entries()) {
    const guard = 2 * (activities.length + place);
    addArc(guardedArcs, i, j, durations[i], guard);
    addArc(guardedArcs, j, i, durations[j], guard + 1);
  }
  return {
    counts: [activities.length, activities.length + pairs.length, groups, horizon],
    arrays: [
      durations,
      earliestStart.map((start) => start / unit),
      latestStart.map((start) => (length - start) / unit),
      padded(resources.map(({ capacity }) => capacity)),
      activities.flatMap(({ holds }) => padded(holds)),
      ...pack(arcs),
      ...pack(guardedArcs),
      pairs.flat(),
    ],
  };
}

/** The `loads` of `assembly/energy.ts`. Large amounts are divided and rounded down, which keeps every schedule feasible. */
export function layOutLoads(project: Project, resources: readonly SurrogateResource[], horizon: number): number[] {
  const { activities } = project;
  const columns = resources.map(({ demands, capacity }) => {
    const work = sumOf(activities.keys(), (j) => demands[j] * activities[j].duration) / timeUnit(project);
    const divisor = Math.floor(Math.max(work, capacity * (horizon + 1)) / 2 ** 29) + 1;
    return [...demands, capacity].map((amount) => Math.floor(amount / divisor));
  });
  return range(activities.length + 1).flatMap((row) => range(4).map((lane) => columns[lane]?.[row] ?? 0));
}
