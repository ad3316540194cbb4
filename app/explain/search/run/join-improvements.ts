import type { Improvement } from '@core/search/search';
import type { Snapshot } from './search-session';

/**
 * Joins the convergence curves of several threads. Their schedules are numbered as if the threads had taken turns, one
 * schedule each, so every point is the best makespan among exactly that many of the schedules generated.
 */
export function joinImprovements(threads: readonly Snapshot[]): Improvement[] {
  const numberOf = (thread: number, ownNumber: number) =>
    threads.reduce((sum, { solution }, other) => {
      const turns = other <= thread ? ownNumber : ownNumber - 1;
      return sum + Math.max(0, Math.min(turns, solution.schedules));
    }, 0);
  const points = threads
    .flatMap(({ improvements }, thread) =>
      improvements.map(({ schedules, makespan }) => ({ schedules: numberOf(thread, schedules), makespan })),
    )
    .sort((a, b) => a.schedules - b.schedules);
  const joined: Improvement[] = [];
  for (const point of points) if (point.makespan < (joined.at(-1)?.makespan ?? Infinity)) joined.push(point);
  return joined;
}
