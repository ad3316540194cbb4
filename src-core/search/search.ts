import { Justifier } from '../kernel/justifier';
import type { Project, Starts } from '../project/model';
import { Random } from '../random';
import { lowerBounds } from '../schedule/lower-bounds';

export interface Budget {
  /** The most schedules to generate. Every pass of a scheme counts as one, backward and abandoned passes too. */
  readonly schedules?: number;
  readonly seconds?: number;
}

export interface SearchOptions extends Budget {
  readonly seed: number;
  /** Justifies each schedule to the right and to the left, at the cost of two more passes. */
  readonly justify?: boolean;
  /** Set if several threads search the same project and share their results, so that a method can divide the work. */
  readonly thread?: Thread;
}

export interface Thread {
  /** From 0. */
  readonly index: number;
  readonly count: number;
}

export interface BoundRise {
  readonly schedules: number;
  readonly lowerBound: number;
}

export interface Improvement {
  readonly schedules: number;
  readonly makespan: number;
}

/** Activities placed per second, roughly. It only sizes populations and the like when the budget is a time. */
const PLACEMENTS_PER_SECOND = 15_000_000;

/** The state of one run of a method: the budget spent, the best schedule and the lower bound. */
export class Search {
  readonly random: Random;
  readonly seed: number;
  readonly budget: Budget;
  readonly improvements: Improvement[] = [];
  readonly boundRises: BoundRise[] = [];
  readonly thread: Thread;
  schedules = 0;
  makespan = Infinity;
  /** Empty until the first schedule is offered. */
  starts: Starts = [];
  lowerBound: number;
  /** What the caller does between iterations; true ends the search. A user's method cannot yield, so its decoders call this. */
  checkpoint?: () => boolean;
  readonly justifier?: Justifier;
  private began = performance.now();

  constructor(
    readonly project: Project,
    { schedules, seconds, seed, justify, thread = { index: 0, count: 1 } }: SearchOptions,
  ) {
    this.budget = { schedules, seconds };
    this.seed = seed;
    this.thread = thread;
    this.random = new Random(seed);
    this.lowerBound = lowerBounds(project).best;
    this.boundRises.push({ schedules: 0, lowerBound: this.lowerBound });
    if (justify) this.justifier = new Justifier(project);
  }

  get seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  get justifies(): boolean {
    return this.justifier !== undefined;
  }

  /** Whether the budget is spent or the best schedule proven optimal. Ask before every pass. */
  get done(): boolean {
    if (this.makespan === Infinity) return false;
    return this.makespan <= this.lowerBound || this.passesLeft <= 0 || this.outOfTime;
  }

  /** Ask during work that can take much longer than a pass. */
  get outOfTime(): boolean {
    const { seconds } = this.budget;
    return seconds !== undefined && this.seconds >= seconds;
  }

  /** Infinite under a budget of seconds alone. */
  get passesLeft(): number {
    return (this.budget.schedules ?? Infinity) - this.schedules;
  }

  /** The share of the budget that is spent. It is 0 before the first pass, however slow the start, so a method can plan from there. */
  get progress(): number {
    if (this.schedules === 0) return 0;
    const { schedules = Infinity, seconds } = this.budget;
    return Math.min(1, Math.max(this.schedules / schedules, seconds === undefined ? 0 : this.seconds / seconds));
  }

  /** About how many times the method will get to call `record`. */
  get plannedSchedules(): number {
    const { schedules = Infinity, seconds = Infinity } = this.budget;
    const passes = Math.min(schedules, (seconds * PLACEMENTS_PER_SECOND) / this.project.activities.length);
    return Math.max(1, Math.floor(passes / (this.justifier ? 3 : 1)));
  }

  /**
   * Counts one pass, and keeps its schedule if it is the best so far. The schedule must be feasible, unless `makespan`
   * is infinite. Returns the makespan, or with `justify` that of the justified schedule.
   */
  record(starts: ArrayLike<number>, makespan: number): number {
    this.schedules++;
    return makespan === Infinity ? makespan : this.offer(starts, makespan);
  }

  /** Like `record`, for a schedule whose pass is already counted. */
  offer(starts: ArrayLike<number>, makespan: number): number {
    this.keep(starts, makespan);
    const { justifier } = this;
    if (!justifier || this.done || this.passesLeft < 2) return makespan;
    this.schedules += 2;
    const justified = justifier.justify(starts, makespan, this.makespan);
    this.keep(justifier.forward.starts, justified);
    return justified;
  }

  /** Notes a proof that no schedule is shorter than `lowerBound`. */
  raiseBound(lowerBound: number): void {
    if (lowerBound <= this.lowerBound) return;
    this.lowerBound = lowerBound;
    this.boundRises.push({ schedules: this.schedules, lowerBound });
  }

  /** Takes over what another thread has found, where that is better. Call it between iterations. */
  adopt({ starts, makespan, lowerBound }: Pick<Search, 'starts' | 'makespan' | 'lowerBound'>): void {
    this.keep(starts, makespan);
    this.raiseBound(lowerBound);
  }

  /** Keeps a pause from counting against the time budget. */
  excludePause(milliseconds: number): void {
    this.began += milliseconds;
  }

  /** Keeps a feasible schedule if it is the best so far, and counts nothing. */
  keep(starts: ArrayLike<number>, makespan: number): void {
    if (makespan >= this.makespan) return;
    this.starts = Array.from(starts);
    this.makespan = makespan;
    this.improvements.push({ schedules: this.schedules, makespan });
  }
}
