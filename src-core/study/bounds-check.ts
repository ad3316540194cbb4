import type { KnownBounds } from './study';

/** Why the listed values cannot belong to an instance with this schedule and this proven bound, if they cannot. */
export function contradiction(listed: KnownBounds, makespan: number, lowerBound: number): string | undefined {
  const { lowerBound: low = 0, bestKnown = Infinity } = listed;
  if (low > bestKnown) return `The lists give a lower bound of ${low} and a makespan of ${bestKnown}.`;
  if (makespan < low) return `A schedule of makespan ${makespan} is below the listed lower bound, ${low}.`;
  if (bestKnown < lowerBound) return `The listed makespan, ${bestKnown}, is below the proven bound, ${lowerBound}.`;
  return undefined;
}
