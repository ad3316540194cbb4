import { THROUGH_LINKS, THROUGH_RESOURCES } from './criticality';
import type { Simulation } from './simulation';

export const BATCH_SIZE = 250;

/** The replications from `first` up to `first + count`. */
export interface BatchRange {
  readonly first: number;
  readonly count: number;
}

/** What a batch sums for each activity, in this order. A deviation is a duration minus its mean. */
export const [
  CRITICAL_THROUGH_LINKS,
  CRITICAL_THROUGH_RESOURCES,
  CRITICAL_WITHOUT_RESOURCES,
  DEVIATION,
  DEVIATION_SQUARED,
  DEVIATION_BY_MAKESPAN,
  LONG_COUNT,
  LONG_MAKESPAN,
  SUMS_PER_ACTIVITY,
] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export interface Batch {
  readonly first: number;
  readonly makespans: Float64Array;
  /** The makespans of the same durations when resources are ignored. */
  readonly withoutResources: Float64Array;
  readonly sums: Float64Array;
}

/** Splits the replications from `from` up to `to` at multiples of BATCH_SIZE, however many threads will run them. */
export function batchRanges(from: number, to: number): BatchRange[] {
  const ranges: BatchRange[] = [];
  for (let first = from; first < to; ) {
    const end = Math.min(to, first - (first % BATCH_SIZE) + BATCH_SIZE);
    ranges.push({ first, count: end - first });
    first = end;
  }
  return ranges;
}

/** The makespans alone, which is all that a comparison of policies needs. */
export function runMakespans(simulation: Simulation, { first, count }: BatchRange): Float64Array {
  const makespans = new Float64Array(count);
  for (let place = 0; place < count; place++) makespans[place] = simulation.run(first + place);
  return makespans;
}

export function runBatch(simulation: Simulation, { first, count }: BatchRange): Batch {
  const { durations, means, execution, network, critical } = simulation;
  const makespans = new Float64Array(count);
  const withoutResources = new Float64Array(count);
  const sums = new Float64Array(means.length * SUMS_PER_ACTIVITY);
  for (let place = 0; place < count; place++) {
    const makespan = simulation.run(first + place);
    makespans[place] = makespan;
    critical.find(durations, execution, makespan, execution);
    for (let j = 0, row = 0; j < means.length; j++, row += SUMS_PER_ACTIVITY) {
      const kind = critical.kindOf(j);
      const deviation = durations[j] - means[j];
      const long = Number(deviation > 0);
      if (kind === THROUGH_LINKS) sums[row + CRITICAL_THROUGH_LINKS]++;
      else if (kind === THROUGH_RESOURCES) sums[row + CRITICAL_THROUGH_RESOURCES]++;
      sums[row + DEVIATION] += deviation;
      sums[row + DEVIATION_SQUARED] += deviation * deviation;
      sums[row + DEVIATION_BY_MAKESPAN] += deviation * makespan;
      sums[row + LONG_COUNT] += long;
      sums[row + LONG_MAKESPAN] += long * makespan;
    }
    withoutResources[place] = network.run(durations, simulation.withoutResources);
    critical.find(durations, simulation.withoutResources, withoutResources[place]);
    for (let j = 0; j < means.length; j++) {
      if (critical.kindOf(j)) sums[j * SUMS_PER_ACTIVITY + CRITICAL_WITHOUT_RESOURCES]++;
    }
  }
  return { first, makespans, withoutResources, sums };
}
