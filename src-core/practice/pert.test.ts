import { expect, test } from 'vitest';
import { cafe } from '../examples/cafe';
import { waterMain } from '../examples/water-main';
import { range, sumOf } from '../numbers';
import { chapterExample } from '../project/chapter-example';
import { checkDraft } from '../project/draft';
import { DEFAULT_SPREAD, withSpread } from '../project/estimate';
import { createProject, toProjectData } from '../project/project';
import { normalProbability } from '../statistics';
import { pertExercise } from './pert-exercise';
import { markFigure, markMean, markPath, markVariance } from './pert-marking';
import { pertProblem } from './pert-problem';

const problem = pertProblem(cafe);
const spread = (project, by) => checkDraft(withSpread(toProjectData(project), by)).project;

test('the café comes out as by hand', () => {
  expect(problem).toMatchObject({ path: [0, 1, 2, 3, 8], deadline: 23 });
  // The variance is (4 + 64 + 100 + 64 + 4) / 36.
  expect(Object.values(problem.figures).map((value) => value.toFixed(2))).toEqual([
    '20.00',
    '6.56',
    '2.56',
    '1.17',
    '87.93',
  ]);
});

test.each([
  ['mean', 20, undefined],
  ['mean', 17, 'likely-for-mean'],
  ['mean', 46, 'all-activities'],
  ['variance', 5, 'deviations-added'],
  ['variance', 17.89, 'all-activities'],
  ['deviation', 2.6, 'miscalculated'],
  ['deviation', 5, 'deviations-added'],
  ['deviation', 6.56, 'variance-for-deviation'],
  ['z', -1.17, 'z-reversed'],
  ['z', 0.6, 'deviations-added'],
  ['z', 2.34, 'likely-for-mean'],
  ['chance', 88, undefined],
  ['chance', 0.879, undefined],
  ['chance', 86, 'miscalculated'],
  ['chance', 12, 'chance-of-missing'],
  ['chance', 72.6, 'deviations-added'],
])('%s %d is marked as %s', (figure, answer, mistake) => {
  expect(markFigure(problem, figure, answer)).toBe(mistake);
});

test('an activity’s mistakes are named', () => {
  expect([4, 3, 5, 9].map((answer) => markMean(problem, 1, answer))).toEqual([
    undefined,
    'likely-for-mean',
    'unweighted-mean',
    'miscalculated',
  ]);
  expect([1.78, 1.77, 1.33, 10.67].map((answer) => markVariance(problem, 1, answer))).toEqual([
    undefined,
    undefined,
    'deviation-for-variance',
    'six-not-squared',
  ]);
});

test('a path must be unbroken and the longest by the means', () => {
  const paths = [
    [8, 0, 1, 2, 3],
    [0, 1, 3, 8],
    [0, 4, 5, 6, 8],
    [0, 7, 8],
  ];
  expect(paths.map((path) => markPath(problem, path))).toEqual([
    undefined,
    'not-a-path',
    'path-not-longest',
    'path-of-likely-times',
  ]);
});

test('of equally long paths, each with the largest variance is right', () => {
  const activities = [3, 3, 1].map((reach, j) => {
    const estimate = { optimistic: 4 - reach, likely: 4, pessimistic: 4 + reach };
    return { id: `${j}`, duration: 4, estimate, demands: [], predecessors: [] };
  });
  const tied = pertProblem(createProject({ name: '', resources: [], activities }));
  expect(range(3).map((j) => markPath(tied, [j]))).toEqual([undefined, undefined, 'path-not-widest']);
});

test('an unfit project is refused with the reason', () => {
  expect(() => pertProblem(chapterExample)).toThrow('no three-point estimates');
  expect(() => pertProblem(spread(waterMain, DEFAULT_SPREAD))).toThrow('lags');
  expect(() => pertProblem(spread(chapterExample, { below: 0, above: 0 }))).toThrow('hardly varies');
});

test.each([1, 2, 3])('in level %d, rounding each step to two decimals is never marked wrong', (level) => {
  const round = (value) => Number(value.toFixed(2));
  for (const seed of range(12)) {
    const exercise = pertExercise(level, seed);
    const [mean, variance] = [exercise.means, exercise.variances].map((terms) =>
      sumOf(exercise.path, (j) => round(terms[j])),
    );
    const deviation = round(Math.sqrt(variance));
    const z = round((exercise.deadline - mean) / deviation);
    const answers = { mean, variance, deviation, z, chance: Math.round(100 * normalProbability(z)) };
    for (const [figure, answer] of Object.entries(answers))
      expect(markFigure(exercise, figure, answer)).toBeUndefined();
    expect(markPath(exercise, exercise.path)).toBeUndefined();
    expect(z < 0).toBe(level === 3);
  }
});

test('a seed keeps its exercise', () => {
  const summary = ({ means, deadline }) => `${means.map((mean) => Math.round(6 * mean))} by ${deadline}`;
  expect([1, 2, 3].map((level) => summary(pertExercise(level, 1)))).toMatchInlineSnapshot(`
    [
      "36,54,30,42,60 by 21",
      "42,42,42,36,18,42,54 by 25",
      "37,37,40,31,58,42,30,14,50,31 by 30",
    ]
  `);
});
