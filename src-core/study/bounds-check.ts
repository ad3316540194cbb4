import type { KnownBounds } from './study';

/** A message if the listed bounds contradict each other, a makespan that was found, or a proven lower bound. */
export function contradiction(listed: KnownBounds, makespan: number, lowerBound: number): string | undefined {
  const { lowerBound: low = 0, bestKnown = Infinity } = listed;
  if (low > bestKnown) return `The lists give a lower bound of ${low} and a makespan of ${bestKnown}.`;
  if (makespan < low) return `A schedule of makespan ${makespan} is below the listed lower bound, ${low}.`;
  if (bestKnown < lowerBound) return `The listed makespan, ${bestKnown}, is below the proven bound, ${lowerBound}.`;
  return undefined;
}
