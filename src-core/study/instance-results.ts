import { maxOf, minOf, range } from '../numbers';
import { decimalSumOf, type Estimate, estimate, meanOf, percentAbove } from '../statistics';
import { contradiction } from './bounds-check';
import { definitionOf } from './plan';
import type { BudgetUnit, Study, StudyInstance, Trial } from './study';

export type Reference = 'optimum' | 'best' | 'lower-bound' | 'critical-path';

/** The results of an instance on which every method has run with every budget and seed. */
export interface InstanceResult {
  readonly index: number;
  readonly instance: StudyInstance;
  /** Indexed by method, budget and seed, in the order of the plan. */
  readonly trials: readonly (readonly (readonly Trial[])[])[];
  /** The shortest makespan, found or listed. */
  readonly best: number;
  /** The highest lower bound, listed or proven by any run. */
  readonly lowerBound: number;
  /** Whether `best` meets it. */
  readonly isOptimal: boolean;
  /** Why its listed bounds are not used. */
  readonly contradiction?: string;
}

/** In the order of the instances, so that no figure depends on the order in which trials arrived. */
export function instanceResultsOf({ instances, plan, trials, bounds }: Study): InstanceResult[] {
  const [methods, budgets, seeds] = [plan.methods, plan.budgets, plan.seeds].map(
    (values) => new Map<string | number, number>(values.map((value, place) => [value, place])),
  );
  const isImported = plan.methods.map((label) => definitionOf(plan, label).imported === true);
  const grids: (Trial[][][] | undefined)[] = [];
  for (const trial of trials) {
    const [method, budget] = [methods.get(trial.method), budgets.get(trial.budget)];
    if (method === undefined || budget === undefined) continue;
    const grid = grids[trial.instance] ?? plan.methods.map(() => plan.budgets.map(() => []));
    grids[trial.instance] = grid;
    const runs: Trial[] = grid[method][budget];
    const place = isImported[method] ? runs.length : seeds.get(trial.seed);
    if (place !== undefined) runs[place] = trial;
  }
  // Another program has its own seeds, so one run of it is enough.
  const isComplete = (cells: Trial[][], method: number) =>
    cells.every((runs) => runs.filter(Boolean).length >= (isImported[method] ? 1 : seeds.size));
  return instances.flatMap((instance, index) => {
    const grid = grids[index];
    if (!grid?.every(isComplete)) return [];
    const own = grid.flat(2);
    const found = minOf(own, ({ makespan }) => makespan);
    const proven = maxOf(own, ({ lowerBound }) => lowerBound);
    const fault = contradiction(bounds[index] ?? {}, found, proven);
    const { lowerBound: listed = 0, bestKnown = Infinity } = (fault ? undefined : bounds[index]) ?? {};
    const best = Math.min(found, bestKnown);
    const lowerBound = Math.max(proven, listed);
    return {
      index,
      instance,
      trials: grid,
      best,
      lowerBound,
      isOptimal: best <= lowerBound,
      contradiction: fault,
    };
  });
}

/** The instances that have a value for `reference`. */
export const measurable = (results: readonly InstanceResult[], reference: Reference) =>
  reference === 'optimum' ? results.filter(({ isOptimal }) => isOptimal) : results;

export const referenceValue = ({ instance, best, lowerBound }: InstanceResult, reference: Reference) =>
  reference === 'critical-path' ? instance.criticalPath : reference === 'lower-bound' ? lowerBound : best;

/** A cell of the results table, as indices into the plan's methods and budgets. */
export interface Cell {
  readonly method: number;
  readonly budget: number;
}

export const meanMakespan = ({ trials }: InstanceResult, { method, budget }: Cell) =>
  decimalSumOf(trials[method][budget], ({ makespan }) => makespan) / trials[method][budget].length;

export const deviation = (result: InstanceResult, cell: Cell, reference: Reference) =>
  percentAbove(meanMakespan(result, cell), referenceValue(result, reference));

export interface Summary extends Estimate {
  /** The percentage of runs whose makespan is known to be optimal. */
  readonly solved: number;
  /** Per run. NaN if an imported run has no time. */
  readonly seconds: number;
}

/** Seeds are averaged first: runs on one instance are not independent observations. */
export function summarise(results: readonly InstanceResult[], cell: Cell, reference: Reference): Summary {
  const overRuns = (value: (trial: Trial, result: InstanceResult) => number) =>
    meanOf(results, (result) => meanOf(result.trials[cell.method][cell.budget], (trial) => value(trial, result)));
  return {
    ...estimate(results.map((result) => deviation(result, cell, reference))),
    solved: overRuns(({ makespan }, { best, isOptimal }) => (isOptimal && makespan === best ? 100 : 0)),
    seconds: overRuns(({ seconds }) => seconds),
  };
}

export interface CurvePoint {
  readonly schedules: number;
  readonly deviation: number;
}

const CURVE_STEPS = 32;
const CURVE_DECADES = 2;

/**
 * The mean deviation of the best schedule so far. It starts once every run has one, and ends at the table's figure:
 * at the budget, or, if that is a time, at the most schedules that a run made.
 */
export function convergence(
  results: readonly InstanceResult[],
  cell: Cell,
  reference: Reference,
  unit?: BudgetUnit,
): CurvePoint[] {
  if (results.length === 0) return [];
  const runs = results[0].trials[cell.method][cell.budget];
  const mostOn = ({ trials }: InstanceResult) => maxOf(trials[cell.method][cell.budget], ({ schedules }) => schedules);
  const last = unit === 'seconds' ? maxOf(results, mostOn) : runs[0].budget;
  const marks = range(CURVE_STEPS + 1).map((step) => last / 10 ** (CURVE_DECADES * (1 - step / CURVE_STEPS)));
  const counts = [...new Set(marks.map((mark) => Math.max(1, Math.round(mark))))];
  const sums = new Float64Array(counts.length);
  for (const result of results) {
    const bound = referenceValue(result, reference);
    for (const { improvements, makespan } of result.trials[cell.method][cell.budget]) {
      let next = 0;
      let best = NaN;
      for (let place = 0; place < counts.length - 1; place++) {
        while (next < improvements.length && improvements[next].schedules <= counts[place]) {
          best = percentAbove(improvements[next++].makespan, bound);
        }
        sums[place] += best;
      }
      sums[counts.length - 1] += percentAbove(makespan, bound);
    }
  }
  return counts
    .map((schedules, place) => ({ schedules, deviation: sums[place] / (results.length * runs.length) }))
    .filter((point) => !Number.isNaN(point.deviation));
}
