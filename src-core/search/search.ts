import type { Project, Starts } from '../project/model';
import { Random } from '../random';
import { lowerBounds } from '../schedule/lower-bounds';

export interface Budget {
  /** The most schedules to generate. Every pass of a scheme counts as one, backward and abandoned passes too. */
  readonly schedules?: number;
  readonly seconds?: number;
}

/** The account that every method keeps: what it has spent, the best it has found, and what it has proven. */
export class Search {
  readonly random: Random;
  schedules = 0;
  makespan = Infinity;
  /** Empty until the first schedule is offered. */
  starts: Starts = [];
  lowerBound: number;
  private began = performance.now();

  constructor(
    readonly project: Project,
    readonly budget: Budget,
    readonly seed: number,
  ) {
    this.random = new Random(seed);
    this.lowerBound = lowerBounds(project).best;
  }

  get seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** Whether the budget is spent or the best schedule proven optimal. Never before there is a schedule to report. */
  get done(): boolean {
    if (this.makespan === Infinity) return false;
    const { schedules = Infinity, seconds } = this.budget;
    return (
      this.makespan <= this.lowerBound ||
      this.schedules >= schedules ||
      (seconds !== undefined && this.seconds >= seconds)
    );
  }

  /** Counts one pass, and keeps its schedule, which must be feasible, if it is the best so far. */
  record(starts: ArrayLike<number>, makespan: number): void {
    this.schedules++;
    this.offer(starts, makespan);
  }

  /** For a feasible schedule whose cost is counted elsewhere. */
  offer(starts: ArrayLike<number>, makespan: number): void {
    if (makespan >= this.makespan) return;
    this.makespan = makespan;
    this.starts = Array.from(starts);
  }
}
