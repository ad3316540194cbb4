import { decimalSumOf, percentAbove } from '@core/statistics';
import type { Skipped } from '../skipped';
import { BoundsTally, type ListedBounds } from './bounds';
import type { InstanceFacts } from './instance-facts';
import type { Result } from './runner';
import type { Treatment } from './runs';

/** Sums up the runs of one treatment. It keeps two numbers for an instance, and nothing for a run. */
export class Tally {
  private readonly sums = { makespan: 0, abovePath: 0, aboveBound: 0, optimal: 0, schedules: 0, seconds: 0 };
  private readonly bounds = new BoundsTally();
  private readonly runsOn: Uint32Array;
  private readonly abovePathOn: Float64Array;
  /** The first failure on each instance. */
  private readonly skipped = new Map<number, Skipped>();
  private runs = 0;
  private failedRuns = 0;

  constructor(
    readonly treatment: Treatment,
    instances: number,
  ) {
    this.runsOn = new Uint32Array(instances);
    this.abovePathOn = new Float64Array(instances);
  }

  add(instance: number, { criticalPath }: InstanceFacts, result: Result, listed?: ListedBounds): void {
    const { sums } = this;
    const abovePath = percentAbove(result.makespan, criticalPath);
    this.runs++;
    this.runsOn[instance]++;
    this.abovePathOn[instance] += abovePath;
    sums.makespan += result.makespan;
    sums.abovePath += abovePath;
    sums.aboveBound += percentAbove(result.makespan, result.lowerBound);
    sums.optimal += Number(result.optimal);
    sums.schedules += result.schedules;
    sums.seconds += result.seconds;
    if (listed) this.bounds.add(listed);
  }

  /** A file that cannot be read is skipped, but counts as no failure of the method. */
  skip(instance: number, skipped: Skipped, isFailure: boolean): void {
    if (isFailure) this.failedRuns++;
    if (!this.skipped.has(instance)) this.skipped.set(instance, skipped);
  }

  /** For each instance, the mean percent above the critical path. Undefined unless all `seeds` have a result. */
  scores(seeds: number): (number | undefined)[] {
    return Array.from(this.runsOn, (runs, instance) =>
      runs === seeds ? this.abovePathOn[instance] / runs : undefined,
    );
  }

  /** The means are NaN, and so null in JSON, if no run has a result. */
  summary(hasBounds: boolean) {
    const { sums, runs, treatment } = this;
    return {
      method: treatment.method.method,
      instances: this.runsOn.filter((count) => count > 0).length,
      makespanSum: decimalSumOf([sums.makespan], (sum) => sum),
      meanPercentAboveCriticalPath: sums.abovePath / runs,
      meanPercentAboveLowerBound: sums.aboveBound / runs,
      optimal: sums.optimal,
      schedules: sums.schedules,
      seconds: sums.seconds,
      skipped: [...this.skipped.values()],
      bounds: hasBounds ? this.bounds.summary() : undefined,
      label: treatment.method.label,
      budget: treatment.budget,
      runs,
      failedRuns: this.failedRuns,
    };
  }
}

export type Summary = ReturnType<Tally['summary']>;
