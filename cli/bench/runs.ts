import { InputError } from '@core/input-error';
import type { Budget } from '@core/search/search';
import { formatNumber } from '@core/text';
import type { BenchMethod, Setup, Shard } from './setup';

export const MAX_RUNS = 10_000_000;

/** A method with a budget. Each has a summary of its own. */
export interface Treatment {
  readonly method: BenchMethod;
  readonly budget: Budget;
}

export interface Run extends Treatment {
  readonly index: number;
  /** An index into the set-up's files. */
  readonly instance: number;
  /** An index into the treatments. */
  readonly treatment: number;
  readonly seed: number;
}

const orNone = (values: readonly number[]) => (values.length > 0 ? values : [undefined]);

/** Numbers the runs by instance, then seed, budget and method. Results files rely on this order. */
export class Runs {
  readonly budgets: readonly Budget[];
  readonly treatments: readonly Treatment[];
  readonly perInstance: number;
  readonly count: number;

  constructor(readonly setup: Setup) {
    const { methods, schedules, seconds, seeds, files } = setup;
    this.perInstance = methods.length * orNone(schedules).length * orNone(seconds).length * seeds.length;
    this.count = this.perInstance * files.length;
    if (this.count > MAX_RUNS) {
      throw new InputError(`These are ${formatNumber(this.count)} runs. The limit is ${formatNumber(MAX_RUNS)}.`);
    }
    this.budgets = orNone(schedules).flatMap((schedules) => orNone(seconds).map((seconds) => ({ schedules, seconds })));
    this.treatments = this.budgets.flatMap((budget) => methods.map((method) => ({ method, budget })));
  }

  at(index: number): Run {
    const { seeds } = this.setup;
    const treatment = index % this.treatments.length;
    const seed = seeds[Math.floor(index / this.treatments.length) % seeds.length];
    return { index, instance: Math.floor(index / this.perInstance), treatment, seed, ...this.treatments[treatment] };
  }

  /** All treatments of an instance and seed share a shard, so that shards are equally hard and times comparable. */
  shardOf(run: number, shards: number): number {
    return (Math.floor(run / this.treatments.length) % shards) + 1;
  }

  isIn({ index, count }: Shard, run: number): boolean {
    return this.shardOf(run, count) === index;
  }

  *where(wanted: (index: number) => boolean): Generator<Run> {
    for (let index = 0; index < this.count; index++) if (wanted(index)) yield this.at(index);
  }

  countWhere(wanted: (index: number) => boolean): number {
    let count = 0;
    for (let index = 0; index < this.count; index++) if (wanted(index)) count++;
    return count;
  }
}
