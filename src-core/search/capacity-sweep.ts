import { maxOf, minOf, range, sumOf } from '../numbers';
import type { Project, Starts } from '../project/model';
import { type Pass, runPass, startsOf } from '../rules/pass';
import { lowerBounds } from '../schedule/lower-bounds';
import { finishOf, makespanOf } from '../schedule/schedule';
import type { Budget } from './search';
import { type Solution, solve } from './solve';

export interface SweepPoint {
  readonly capacity: number;
  /** One for each pass. */
  readonly makespans: readonly number[];
  /** The optimum lies from `lower` to `upper`, and is proven where they meet. */
  readonly lower: number;
  readonly upper: number;
}

/** A pass that takes longer at `to` than with the smaller capacity at `from`. */
export interface Anomaly {
  readonly run: number;
  readonly from: SweepPoint;
  readonly to: SweepPoint;
}

const MAX_SAMPLES = 16;

/**
 * Computes makespans against the capacity of one resource. After each new result it yields all points, by rising
 * capacity. Each of `budgets` is one round of `exact` over the points whose optimum is not proven yet.
 */
export function* sweepCapacity(
  project: Project,
  resource: number,
  passes: readonly Pass[],
  budgets: readonly Budget[],
): Generator<SweepPoint[], void> {
  const current = project.resources[resource].capacity;
  const withCapacity = (capacity: number): Project => ({
    ...project,
    resources: project.resources.with(resource, { ...project.resources[resource], capacity }),
  });
  const schedulesOf = (variant: Project) => passes.map((pass) => startsOf(variant, runPass(variant, pass)));
  const opening = (variant: Project) => solve(variant, 'exact', { schedules: 1 });

  const demands = project.activities.map(({ holds }) => holds[resource]);
  const least = maxOf(demands, (units) => units, Math.min(1, current));
  const unlimited = withCapacity(sumOf(demands, (units) => units) || 1);
  const free = solve(unlimited, 'exact', budgets[0]);
  const ample = maxOf([free.starts, ...schedulesOf(unlimited)], (starts) => peakUse(project, starts, resource), least);

  let points: SweepPoint[] = [];
  for (const capacity of sampleCapacities(least, ample, current)) {
    const variant = withCapacity(capacity);
    const makespans = schedulesOf(variant).map((starts) => makespanOf(variant, starts));
    const lower = Math.max(free.lowerBound, lowerBounds(variant).best);
    const known = capacity >= ample ? free : opening(variant);
    points = tighten([...points, { capacity, makespans, lower, upper: Math.min(known.makespan, ...makespans) }]);
    yield points;
  }

  const distance = (index: number) => Math.abs(points[index].capacity - current);
  const nearestFirst = range(points.length).sort((a, b) => distance(a) - distance(b));
  for (const budget of budgets) {
    for (const index of nearestFirst) {
      const point = points[index];
      if (point.lower === point.upper) continue;
      points = narrowAt(points, point.capacity, solve(withCapacity(point.capacity), 'exact', budget));
      yield points;
    }
  }
}

/**
 * The capacities to try: those around `current`, and an even spread from `least` to one past `ample`, where the curves
 * are flat.
 */
export function sampleCapacities(least: number, ample: number, current: number): number[] {
  const span = ample + 1 - least;
  const count = Math.min(span + 1, MAX_SAMPLES);
  const even = range(count).map((index) => least + Math.round((index * span) / (count - 1)));
  const near = [current - 1, current + 1].filter((capacity) => capacity >= least && capacity <= ample);
  return [...new Set([...even, ...near, current])].sort((a, b) => a - b);
}

/** Narrows the range of the optimum at `capacity` with a search's result. */
export function narrowAt(
  points: readonly SweepPoint[],
  capacity: number,
  found: Pick<Solution, 'lowerBound' | 'makespan'>,
): SweepPoint[] {
  const narrow = (point: SweepPoint) => ({
    ...point,
    lower: Math.max(point.lower, found.lowerBound),
    upper: Math.min(point.upper, found.makespan),
  });
  return tighten(points.map((point) => (point.capacity === capacity ? narrow(point) : point)));
}

/**
 * More capacity never lengthens the optimum, so an upper bound holds for larger capacities, and a lower bound for
 * smaller.
 */
export function tighten(points: readonly SweepPoint[]): SweepPoint[] {
  return points.map((point, index) => ({
    ...point,
    lower: maxOf(points.slice(index), ({ lower }) => lower),
    upper: minOf(points.slice(0, index + 1), ({ upper }) => upper),
  }));
}

/** Finds where a pass gets longer from one point to the next, the largest rise first. */
export function findAnomalies(points: readonly SweepPoint[]): Anomaly[] {
  const rise = ({ run, from, to }: Anomaly) => to.makespans[run] - from.makespans[run];
  return points
    .slice(1)
    .flatMap((to, index) => to.makespans.map((_, run) => ({ run, from: points[index], to })))
    .filter((anomaly) => rise(anomaly) > 0)
    .sort((a, b) => rise(b) - rise(a));
}

function peakUse(project: Project, starts: Starts, resource: number): number {
  const changes = project.activities
    .flatMap(({ holds }, j) => [
      { time: starts[j], units: holds[resource] },
      { time: finishOf(project, starts, j), units: -holds[resource] },
    ])
    .sort((a, b) => a.time - b.time || a.units - b.units);
  let used = 0;
  let peak = 0;
  for (const { units } of changes) {
    used += units;
    peak = Math.max(peak, used);
  }
  return peak;
}
