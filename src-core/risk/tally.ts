import { clamp, range } from '../numbers';
import {
  type Batch,
  batchRanges,
  CRITICAL_THROUGH_LINKS,
  CRITICAL_THROUGH_RESOURCES,
  CRITICAL_WITHOUT_RESOURCES,
  DEVIATION,
  DEVIATION_BY_MAKESPAN,
  DEVIATION_SQUARED,
  LONG_COUNT,
  LONG_MAKESPAN,
  runBatch,
  SUMS_PER_ACTIVITY,
} from './batches';
import { type MakespanSummary, summariseMakespans } from './makespans';
import { TOLERANCE } from './network';
import type { Simulation } from './simulation';

/** Only this many makespans without resources are kept, so that memory grows by one number a replication. */
export const MAX_WITHOUT_RESOURCES = 100_000;

export interface ActivityRisk {
  /** The share of replications in which the activity was critical: the sum of the next two. */
  readonly criticality: number;
  /** It ended the project, or a critical activity waited for its link. */
  readonly throughLinks: number;
  /** A critical activity waited only for its resources. */
  readonly throughResources: number;
  /** The share in which it was on a critical path when resources are ignored: the textbook's criticality index. */
  readonly withoutResources: number;
  /** Pearson's, of its duration and the makespan. 0 if either is fixed. */
  readonly correlation: number;
  /** The mean makespan when it took at most its mean duration, and when it took longer: the ends of a tornado's bar. */
  readonly makespanIfShort: number;
  readonly makespanIfLong: number;
}

export interface RiskSummary {
  readonly replications: number;
  /** By replication. */
  readonly makespans: Float64Array;
  readonly withResources: MakespanSummary;
  readonly withoutResources: MakespanSummary;
  readonly activities: readonly ActivityRisk[];
}

/** Gathers batches. They may arrive in any order and are merged in the order of their replications, from 0. */
export class Tally {
  /** How many replications are merged. */
  count = 0;
  private makespans: Float64Array = new Float64Array(0);
  private withoutResources: Float64Array = new Float64Array(0);
  private sums: Float64Array = new Float64Array(0);
  private readonly early = new Map<number, Batch>();

  add(batch: Batch): void {
    this.early.set(batch.first, batch);
    for (let next = this.early.get(this.count); next; next = this.early.get(this.count)) {
      this.early.delete(this.count);
      this.merge(next);
    }
  }

  /** Forgets the batches that wait for an earlier one, so that a stopped run can go on with other ranges. */
  dropEarly(): void {
    this.early.clear();
  }

  /** Of the replications merged so far, of which there must be one. */
  summary(): RiskSummary {
    const { count } = this;
    const makespans = this.makespans.subarray(0, count);
    const withResources = summariseMakespans(makespans);
    const withoutResources = summariseMakespans(
      this.withoutResources.subarray(0, Math.min(count, MAX_WITHOUT_RESOURCES)),
    );
    const activities = range(this.sums.length / SUMS_PER_ACTIVITY).map((j) =>
      activityRisk(this.sums.subarray(j * SUMS_PER_ACTIVITY), withResources),
    );
    return { replications: count, makespans, withResources, withoutResources, activities };
  }

  private merge({ makespans, withoutResources, sums }: Batch): void {
    if (this.count === 0) this.sums = new Float64Array(sums.length);
    for (let place = 0; place < sums.length; place++) this.sums[place] += sums[place];
    this.makespans = appended(this.makespans, this.count, makespans);
    if (this.count < MAX_WITHOUT_RESOURCES) {
      this.withoutResources = appended(this.withoutResources, this.count, withoutResources);
    }
    this.count += makespans.length;
  }
}

function appended(store: Float64Array, used: number, values: Float64Array): Float64Array {
  const needed = used + values.length;
  const result = needed > store.length ? new Float64Array(Math.ceil(1.25 * needed)) : store;
  if (result !== store) result.set(store);
  result.set(values, used);
  return result;
}

function activityRisk(sums: Float64Array, { sorted, mean, standardDeviation }: MakespanSummary): ActivityRisk {
  const count = sorted.length;
  const long = sums[LONG_COUNT];
  const squares = sums[DEVIATION_SQUARED] - sums[DEVIATION] ** 2 / count;
  const products = sums[DEVIATION_BY_MAKESPAN] - sums[DEVIATION] * mean;
  const varies = squares > 0 && standardDeviation > TOLERANCE;
  const hasBothSides = varies && long > 0 && long < count;
  return {
    criticality: (sums[CRITICAL_THROUGH_LINKS] + sums[CRITICAL_THROUGH_RESOURCES]) / count,
    throughLinks: sums[CRITICAL_THROUGH_LINKS] / count,
    throughResources: sums[CRITICAL_THROUGH_RESOURCES] / count,
    withoutResources: sums[CRITICAL_WITHOUT_RESOURCES] / count,
    correlation: varies ? clamp(products / (Math.sqrt(squares * (count - 1)) * standardDeviation), -1, 1) : 0,
    makespanIfShort: hasBothSides ? (mean * count - sums[LONG_MAKESPAN]) / (count - long) : mean,
    makespanIfLong: hasBothSides ? sums[LONG_MAKESPAN] / long : mean,
  };
}

/** Runs the first `replications` on this thread. */
export function runSimulation(simulation: Simulation, replications: number): RiskSummary {
  const tally = new Tally();
  for (const batch of batchRanges(0, replications)) tally.add(runBatch(simulation, batch));
  return tally.summary();
}
