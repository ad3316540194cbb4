import { maxOf, minOf, range } from '../numbers';
import { decimalSumOf, type Estimate, estimate, holm, meanOf, percentAbove, signTest } from '../statistics';
import { contradiction } from './bounds-check';
import type { Study, StudyInstance, Trial } from './study';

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
  const size = methods.size * budgets.size * seeds.size;
  const slots: (Trial[] | undefined)[] = [];
  const filled = new Uint32Array(instances.length);
  for (const trial of trials) {
    const group = (methods.get(trial.method) ?? NaN) * budgets.size + (budgets.get(trial.budget) ?? NaN);
    const slot = group * seeds.size + (seeds.get(trial.seed) ?? NaN);
    if (Number.isNaN(slot)) continue;
    const own = slots[trial.instance] ?? new Array(size);
    slots[trial.instance] = own;
    if (!own[slot]) filled[trial.instance]++;
    own[slot] = trial;
  }
  return instances.flatMap((instance, index) => {
    const own = slots[index];
    if (!own || filled[index] < size) return [];
    const found = minOf(own, ({ makespan }) => makespan);
    const proven = maxOf(own, ({ lowerBound }) => lowerBound);
    const fault = contradiction(bounds[index] ?? {}, found, proven);
    const { lowerBound: listed = 0, bestKnown = Infinity } = (fault ? undefined : bounds[index]) ?? {};
    const best = Math.min(found, bestKnown);
    const lowerBound = Math.max(proven, listed);
    const runs = (group: number) => own.slice(group * seeds.size, (group + 1) * seeds.size);
    return {
      index,
      instance,
      trials: range(methods.size).map((m) => range(budgets.size).map((b) => runs(m * budgets.size + b))),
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

const meanMakespan = ({ trials }: InstanceResult, { method, budget }: Cell) =>
  decimalSumOf(trials[method][budget], ({ makespan }) => makespan) / trials[method][budget].length;

export const deviation = (result: InstanceResult, cell: Cell, reference: Reference) =>
  percentAbove(meanMakespan(result, cell), referenceValue(result, reference));

export interface Summary extends Estimate {
  /** The percentage of runs whose makespan is known to be optimal. */
  readonly solved: number;
  /** Per run. */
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

export interface PairComparison {
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly p: number;
  /** By Holm's method, over all pairs at this budget. */
  readonly adjustedP: number;
}

/** Compares every pair of methods by a sign test. The diagonal is empty. */
export function comparePairs(
  results: readonly InstanceResult[],
  methods: number,
  budget: number,
): (PairComparison | undefined)[][] {
  const makespans = range(methods).map((method) => results.map((each) => meanMakespan(each, { method, budget })));
  const beats = (a: number, b: number) => makespans[a].filter((makespan, i) => makespan < makespans[b][i]).length;
  const pairs = range(methods).flatMap((a) => range(a).map((b) => ({ a, b, wins: beats(a, b), losses: beats(b, a) })));
  const pValues = pairs.map(({ wins, losses }) => signTest(wins, losses));
  const adjusted = holm(pValues);
  const table = range(methods).map(() => new Array<PairComparison | undefined>(methods).fill(undefined));
  for (const [place, { a, b, wins, losses }] of pairs.entries()) {
    const shared = { ties: results.length - wins - losses, p: pValues[place], adjustedP: adjusted[place] };
    table[a][b] = { wins, losses, ...shared };
    table[b][a] = { wins: losses, losses: wins, ...shared };
  }
  return table;
}

export interface CurvePoint {
  readonly schedules: number;
  readonly deviation: number;
}

const CURVE_STEPS = 32;
const CURVE_DECADES = 2;

/** The most schedules that any run made with one budget. Under a time budget, the curves end there. */
export const mostSchedules = (results: readonly InstanceResult[], budget: number) =>
  maxOf(results, ({ trials }) =>
    maxOf(
      trials.flatMap((runs) => runs[budget]),
      ({ schedules }) => schedules,
    ),
  );

/** The mean deviation of the best schedule so far. It starts once every run has one, and ends at the table's figure. */
export function convergence(
  results: readonly InstanceResult[],
  cell: Cell,
  reference: Reference,
  last?: number,
): CurvePoint[] {
  if (results.length === 0) return [];
  const runs = results[0].trials[cell.method][cell.budget];
  const marks = range(CURVE_STEPS + 1).map(
    (step) => (last ?? runs[0].budget) / 10 ** (CURVE_DECADES * (1 - step / CURVE_STEPS)),
  );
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
