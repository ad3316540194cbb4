import { parametersOf } from '@core/search/parameters';
import { METHODS } from '@core/search/registry';
import { methodTitles } from '@core/study/plan';
import { expect, it } from 'vitest';
import { canSweep, planMethods, suggestedValues, sweepValues } from './entries';

const own = { modules: [{ name: 'mine.mjs', code: 'text' }], declared: new Map() };
const ga = 'ga:activity-list';

it('defines nothing for methods with default settings, which older releases can run', () => {
  expect(planMethods([{ method: ga, parameters: {}, justify: false }], own)).toEqual({ methods: [ga] });
});

it('makes a method of each value of a sweep, and runs equal settings once', () => {
  const { methods, sweeps } = planMethods(
    [
      { method: ga, parameters: { population: 20 }, justify: true },
      {
        method: ga,
        parameters: { population: 99 },
        justify: true,
        sweep: { parameter: 'population', values: '20 10' },
      },
    ],
    own,
  );
  expect(methods).toEqual([`${ga} (population=20, justified)`, `${ga} (population=10, justified)`]);
  const points = [
    { value: 10, label: methods[1] },
    { value: 20, label: methods[0] },
  ];
  expect(sweeps).toEqual([{ label: `${ga} (justified)`, parameter: 'population', title: 'Population', points }]);
});

it('gives two own rules two titles', () => {
  const methods = ['serial:min(LF + duration)', 'serial:min(LF - duration)'];
  expect(methodTitles({ methods })).toEqual(methods);
});

it('checks the settings of a module once its parameters are known', () => {
  const entries = [{ method: 'mine.mjs', parameters: { size: 3 } }];
  expect(planMethods(entries, own).definitions).toMatchObject([{ label: 'mine.mjs (size=3)', code: 'text' }]);
  const declared = new Map([['text', []]]);
  expect(() => planMethods(entries, { ...own, declared })).toThrow('mine.mjs: It has no parameter "size".');
});

it.each([
  ['population', '10', 'A sweep takes 2 to 30 values, not 1.'],
  ['population', '10-99', 'not 90'],
  ['population', '10, 2.5', '"2.5" is not a whole number'],
  ['crossover', 'uniform, other', 'must be one of'],
])('refuses a sweep of %s over "%s"', (parameter, values, message) => {
  expect(() => planMethods([{ method: ga, sweep: { parameter, values } }], own)).toThrow(message);
});

it('suggests a valid sweep for every parameter of every method', () => {
  for (const parameter of METHODS.flatMap(parametersOf).filter(canSweep)) {
    expect(() => sweepValues(suggestedValues(parameter), parameter), parameter.key).not.toThrow();
  }
});
