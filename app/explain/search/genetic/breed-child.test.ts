import { plainText } from '@app/charts/prose/sentence';
import { chapterExample } from '@core/project/chapter-example';
import { generateProject } from '@core/project/generator/generate';
import { isFeasible } from '@core/schedule/feasibility';
import { makespanOf } from '@core/schedule/schedule';
import { openSearch } from '@core/search/solve';
import { expect, test } from 'vitest';
import { breedChild } from './breed-child';
import { explainChild } from './explain-generation';
import { sourcePlace } from './fly-genes';
import { placesBetween, requestOf } from './mating-choice';

const project = generateProject({ activities: 20, resourceStrength: 0.2, resourceFactor: 1, seed: 3 });

test.each([
  ['ga:activity-list', {}],
  ['ga:activity-list', { justify: true }],
  ['ga:self-adapting', {}],
  ['ga:random-key', { parameters: { scheme: 'parallel', crossover: 'uniform' } }],
  ['ga:priority-rule', { parameters: { crossover: 'one-point' } }],
])('%s %j: the run’s child decodes as in the run, and trials leave the run as it was', (method, options) => {
  const run = (onReport) => {
    const { search, iterations } = openSearch(project, method, { schedules: 300, ...options });
    search.lowerBound = 0;
    for (const report of iterations) onReport?.(report());
    return [search.starts, search.improvements, search.random.fraction()];
  };
  const watched = run((report) => {
    const own = breedChild(project, requestOf(report, 20));
    if (report.mating) expect(own.mating).toEqual(report.mating);
    const trial = breedChild(project, requestOf(report, 20, { mother: 2, father: 3 }));
    expect(trial.mating.mutated).toEqual([]);
    for (const { starts, mating } of [own, trial]) {
      expect(isFeasible(project, starts)).toBe(true);
      expect(makespanOf(project, starts)).toBe(mating.child.makespan);
      for (const [place, gene] of mating.crossed.genes.entries())
        expect(mating[mating.fromFather[place] ? 'father' : 'mother'].genes[sourcePlace(mating, place)]).toEqual(gene);
    }
  });
  expect(watched).toEqual(run());
});

test('a two-point crossover worked by hand', () => {
  const parent = (ids) => ({ genotype: Int32Array.from(ids, (id) => id - 1), makespan: 0 });
  const bred = breedChild(chapterExample, {
    encoding: { representation: 'activity-list', scheme: 'serial' },
    justifies: false,
    mother: parent([1, 3, 2, 5, 4, 6]),
    father: parent([2, 4, 6, 1, 3, 5]),
    fromFather: placesBetween(6, [1, 3]),
  });
  expect(bred.order.map((j) => j + 1)).toEqual([1, 2, 4, 3, 5, 6]);
  expect(plainText(explainChild(chapterExample, bred), String)).toContain(
    'fills places 2 to 3 with the father’s first unused',
  );
});
