import { describe, expect, it } from 'vitest';
import { criticalT, estimate, holm, signTest } from '../statistics';
import { compareMethods } from './compare-methods';
import { convergence, instanceResultsOf, measurable, summarise } from './instance-results';
import { designLevels, publishedFigure, recogniseSet } from './published';
import { levelsOf } from './statistics-levels';

it.each([
  [1, 12.7062],
  [2, 4.3027],
  [5, 2.5706],
  [30, 2.0423],
  [1000, 1.9623],
])("Student's t with %i degrees of freedom is %f", (freedom, t) => expect(criticalT(freedom)).toBeCloseTo(t, 4));

it('gives an interval from the sample variance, and none for one value', () => {
  expect(estimate([1, 2, 3, 4, 5])).toEqual({ mean: 3, margin: expect.closeTo(2.77645 * Math.sqrt(2.5 / 5), 4) });
  expect(estimate([4])).toEqual({ mean: 4 });
});

it('tests signs exactly, at any size', () => {
  expect(signTest(8, 2)).toBeCloseTo((2 * (1 + 10 + 45)) / 1024, 12);
  expect(signTest(0, 6)).toBeCloseTo(2 / 64, 12);
  expect([signTest(0, 0), signTest(5, 5)]).toEqual([1, 1]);
  expect(signTest(5100, 4900)).toBeCloseTo(0.0466, 4);
});

it("keeps the order of p-values under Holm's adjustment", () => {
  expect(holm([0.04, 0.01, 0.03])).toEqual([0.06, 0.03, 0.06]);
});

describe('a study', () => {
  const instance = (name, activities = 30) => ({ name, activities, criticalPath: 10 });
  const trials = (instance, method, makespans) =>
    makespans.map((makespan, seed) => ({
      ...{ instance, method, budget: 100, seed, makespan, lowerBound: 10, seconds: 2 },
      improvements: [
        { schedules: 2, makespan: 20 },
        { schedules: 50, makespan },
      ],
    }));
  const study = {
    instances: ['p', 'q', 'unfinished'].map((name) => instance(name)),
    plan: { methods: ['a', 'b'], budgets: [100], seeds: [0, 1] },
    trials: [
      ...trials(1, 'a', [15, 15]),
      ...trials(0, 'a', [10, 12]),
      ...trials(0, 'b', [11, 11]),
      ...trials(1, 'b', [16, 18]),
      ...trials(2, 'a', [10, 10]),
      ...trials(2, 'a', [10, 10]),
    ],
    bounds: [],
  };
  const results = instanceResultsOf(study);
  const a = { method: 0, budget: 0 };

  it('counts complete instances only, with their seeds averaged first', () => {
    const margin = expect.closeTo(12.7062 * 20, 2);
    expect(summarise(results, a, 'critical-path')).toEqual({ mean: 30, margin, solved: 25, seconds: 2 });
    expect(summarise(results, a, 'best').mean).toBe(5);
  });

  it('has an optimum only where it is proven or listed without contradiction', () => {
    const optima = (listed) =>
      measurable(instanceResultsOf({ ...study, bounds: [undefined, listed] }), 'optimum').map(({ best }) => best);
    expect(optima(undefined)).toEqual([10]);
    expect(optima({ bestKnown: 14 })).toEqual([10]);
    expect(optima({ lowerBound: 14, bestKnown: 14 })).toEqual([10, 14]);
    expect(optima({ lowerBound: 16, bestKnown: 16 })).toEqual([10]);
  });

  it('measures every method from the highest bound that any run proved, or that is listed', () => {
    const trials = study.trials.map((trial) => (trial.makespan === 18 ? { ...trial, lowerBound: 12 } : trial));
    const mean = (listed) =>
      summarise(instanceResultsOf({ ...study, trials, bounds: [undefined, listed] }), a, 'lower-bound').mean;
    expect(mean(undefined)).toBe((10 + 25) / 2);
    expect(mean({ lowerBound: 11 })).toBe((10 + 25) / 2);
    expect(mean({ lowerBound: 15 })).toBe((10 + 0) / 2);
    expect(mean({ lowerBound: 16 })).toBe((10 + 25) / 2);
  });

  it('counts wins, ties and losses from both sides', () => {
    const { between } = compareMethods(results, 0, 'best');
    expect([between(0, 0), between(0, 1), between(1, 0)]).toMatchObject([
      undefined,
      { wins: 1, ties: 1, losses: 0, p: 1, effect: 1 },
      { wins: 0, ties: 1, losses: 1, effect: -1 },
    ]);
  });

  it("draws a curve from the first schedule to the table's figure", () => {
    const curve = convergence(results, a, 'critical-path');
    expect([curve[0], curve.at(-1)]).toEqual([
      { schedules: 2, deviation: 100 },
      { schedules: 100, deviation: 30 },
    ]);
  });

  it('recognises a PSPLIB set by names and sizes', () => {
    const set = recogniseSet([instance('j301_1.sm'), instance('J3048_10.SM')]);
    expect(publishedFigure(set, 'ga:activity-list', 5000)).toBe(0.25);
    expect(publishedFigure(set, 'ga:activity-list', 2000)).toBeUndefined();
    expect(publishedFigure(set, 'rs:serial', 1000)).toBeUndefined();
    expect(Object.values(designLevels(set, instance('j3022_1.sm')))).toEqual([0.5, 0.5, 1.8]);
    for (const other of [instance('j3049_1'), instance('j302_1', 31), instance('j601_1', 60), instance('j301_1.rcp')]) {
      expect(recogniseSet([instance('j301_1.sm'), other])).toBeUndefined();
    }
  });
});

it('splits values into levels, clusters or quartiles', () => {
  const labels = (values) => levelsOf(values).map(({ label, members }) => `${label}: ${members.size}`);
  expect(labels([0.5, 1, 0.5])).toEqual(['0.50: 2', '1.00: 1']);
  expect(labels([0.19, 0.2, 0.21, 0.22, 0.69, 0.71])).toEqual(['0.19–0.22: 4', '0.69–0.71: 2']);
  expect(labels([1, 2, 3, 4, 5, 6, 7, 8])).toEqual(['1.00–2.00: 2', '3.00–4.00: 2', '5.00–6.00: 2', '7.00–8.00: 2']);
});
