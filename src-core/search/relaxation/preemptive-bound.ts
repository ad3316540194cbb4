import { clamp, sumOf } from '../../numbers';
import type { Project } from '../../project/model';
import type { Search } from '../search';
import { CoverProgram } from './cover-program';
import { HeaviestSet } from './heaviest-set';

/** A resource, real or made up, that no schedule overloads. */
export interface SurrogateResource {
  readonly demands: readonly number[];
  readonly capacity: number;
}

export const realResources = ({ resources, activities }: Project): SurrogateResource[] =>
  resources.map(({ capacity }, k) => ({ capacity, demands: activities.map(({ holds }) => holds[k]) }));

const MAX_PIVOTS_PER_ACTIVITY = 200;
const CAPACITY = 2 ** 20;
/** Only a search to the end proves a bound, and it costs more, so only one in this many is made so. */
const PIVOTS_PER_BOUND = 32;
/** Work, as `HeaviestSet` counts it: for one counted schedule, for a better set than the first, and for one search. */
const WORK = { perSchedule: 100, patience: 2000, limit: 1_000_000 };

/** The least time in which the resource can serve these durations. */
export function workloadOn({ demands, capacity }: SurrogateResource, durations: readonly number[]): number {
  // Sums of huge numbers are rounded, and must not be rounded up.
  return (sumOf(durations.keys(), (j) => demands[j] * durations[j]) / capacity) * (1 - 1e-12);
}

/**
 * Approaches the bound of Mingozzi and others: the least time for `durations` if activities could be interrupted, and
 * links only kept them apart. The linear program's prices are the demands of a surrogate resource, and the heaviest
 * set that can run together is its capacity. That holds for any prices, so rounding errors cannot falsify the bound.
 *
 * Yields after each pivot, with a resource if it has a greater workload than the last. Gives up once the bound is sure
 * to be under `wanted`.
 */
export function* surrogatesFor(
  search: Search,
  durations: readonly number[],
  wanted: () => number,
): Generator<SurrogateResource | undefined, void> {
  const count = durations.length;
  const mean = sumOf(durations, (duration) => duration) / count;
  if (mean === 0) return;
  const program = new CoverProgram(durations.map((duration) => duration / mean));
  const sets = new HeaviestSet(search.project);
  let greatest = 0;

  for (let pivots = 1; !search.done && program.length * mean >= wanted(); pivots++) {
    // Whole numbers add up exactly.
    const demands = program.prices.map((price) => clamp(Math.floor(price * CAPACITY) || 0, 0, CAPACITY));
    const before = sets.work;
    const complete = sets.find(demands, CAPACITY, pivots % PIVOTS_PER_BOUND ? WORK.patience : WORK.limit, WORK.limit);
    const work = sets.work - before + (count * count) / 8;
    search.schedules += Math.min(Math.ceil(work / WORK.perSchedule), search.passesLeft);
    const surrogate = complete ? { demands: Array.from(demands), capacity: sets.weight } : undefined;
    const workload = surrogate ? workloadOn(surrogate, durations) : 0;
    yield workload > greatest ? surrogate : undefined;
    greatest = Math.max(greatest, workload);
    if (sets.members.length === 0 || pivots > MAX_PIVOTS_PER_ACTIVITY * count) return;
    program.add(sets.members);
  }
}
