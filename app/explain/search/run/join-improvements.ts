import type { BoundRise, Improvement } from '@core/search/search';
import type { Snapshot } from './search-session';

/**
 * The points of several threads in one order. Their schedules are numbered as if the threads had taken turns, one
 * schedule each.
 */
function inTurn<Point extends Improvement | BoundRise>(
  threads: readonly Snapshot[],
  pointsOf: (thread: Snapshot) => readonly Point[],
): Point[] {
  const numberOf = (thread: number, ownNumber: number) =>
    threads.reduce((sum, { solution }, other) => {
      const turns = other <= thread ? ownNumber : ownNumber - 1;
      return sum + Math.max(0, Math.min(turns, solution.schedules));
    }, 0);
  return threads
    .flatMap((snapshot, thread) =>
      pointsOf(snapshot).map((point) => ({ ...point, schedules: numberOf(thread, point.schedules) })),
    )
    .sort((a, b) => a.schedules - b.schedules);
}

/** Joins the convergence curves of several threads. Every point is the best makespan among exactly that many schedules. */
export function joinImprovements(threads: readonly Snapshot[]): Improvement[] {
  const joined: Improvement[] = [];
  for (const point of inTurn(threads, ({ improvements }) => improvements))
    if (point.makespan < (joined.at(-1)?.makespan ?? Infinity)) joined.push(point);
  return joined;
}

export function joinBoundRises(threads: readonly Snapshot[]): BoundRise[] {
  const joined: BoundRise[] = [];
  for (const point of inTurn(threads, ({ boundRises }) => boundRises))
    if (point.lowerBound > (joined.at(-1)?.lowerBound ?? -1)) joined.push(point);
  return joined;
}
