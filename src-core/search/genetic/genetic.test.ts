import { expect, test } from 'vitest';
import { range } from '../../numbers';
import { Random } from '../../random';
import { smallProject } from '../../testing/projects';
import { activityList } from '../representations/activity-list';
import { Search } from '../search';
import { openSearch } from '../solve';
import { drawPlaces } from './crossover';
import { encodingOf } from './encoding';
import { evolve, populationFor } from './evolve';
import { selfAdaptingEncoding, shiftedPlaces } from './self-adapting';

const project = smallProject(
  [7, 7],
  range(24).map((j) => [`a${j}`, 1 + ((j * 7) % 9), [1 + (j % 5), 1 + ((j * 3) % 4)], j > 7 ? `a${(j * 5) % 8}` : '']),
);

/** The report of each iteration, of a search that no bound ends early. */
function watch(method, schedules, parameters?) {
  const { search, iterations } = openSearch(project, method, { schedules, parameters });
  search.lowerBound = 0;
  const reports = Array.from(iterations, (report) => report());
  return { search, reports };
}

test('the population is 40 for 1,000 schedules and 100 for 5,000, within limits', () => {
  expect([1, 1000, 5000, Infinity].map((schedules) => populationFor(schedules))).toEqual([4, 40, 100, 1000]);
});

test.each([
  ['one-point', ['0001', '0011', '0111']],
  ['two-point', ['0010', '0100', '0110']],
  ['uniform', range(16).map((bits) => bits.toString(2).padStart(4, '0'))],
])('%s crossover draws exactly its patterns', (crossover, patterns) => {
  const random = new Random(1);
  const fromFather = new Uint8Array(4);
  const drawn = range(300).map(() => {
    drawPlaces(crossover, random, fromFather);
    return fromFather.join('');
  });
  expect([...new Set(drawn)].sort()).toEqual(patterns);
});

test.each(['activity-list', 'random-key', 'priority-rule', 'self-adapting'])(
  'ga:%s spends a pass on each member and child, and no rank of its population gets worse',
  (name) => {
    const { search, reports } = watch(`ga:${name}`, 108, { population: 9 });
    const { generations } = reports.at(-1);
    expect(generations.map(({ number }) => number)).toEqual(range(12));
    expect(generations.at(-1).makespans[0]).toBe(search.makespan);
    for (const [earlier, { makespans }] of generations.slice(1).entries()) {
      expect(makespans).toHaveLength(9);
      expect(makespans.every((makespan, rank) => makespan <= generations[earlier].makespans[rank])).toBe(true);
    }
  },
);

test('children win a tie with their parents', () => {
  const search = new Search(project, { seed: 1, schedules: 12 });
  const lists = activityList.open(search, 'serial');
  lists.evaluate = () => search.record([], 1000);
  const reports = [...evolve(search, encodingOf(lists), { population: 6, crossover: 'uniform', mutation: 0 })];
  expect(reports.at(-1)().generations[1].newcomers).toBe(6);
});

test('the mating that is shown accounts for each gene of its child', () => {
  for (const { mating } of watch('ga:priority-rule', 100, { population: 10, mutation: 0.2 }).reports.slice(1)) {
    for (const [place, gene] of mating.child.genes.entries()) {
      const parent = mating.fromFather[place] ? mating.father : mating.mother;
      expect(gene.text === parent.genes[place].text).toBe(!mating.mutated.includes(place));
    }
  }
});

test('a long run keeps a bounded history, from its first generation to its last', () => {
  const { generations } = watch('ga:activity-list', 1000, { population: 2 }).reports.at(-1);
  expect(generations.length).toBeLessThanOrEqual(51);
  expect([generations[0].number, generations.at(-1).number]).toEqual([0, 499]);
});

test('only the shifted activities count as mutated, not those that they pass', () => {
  expect(shiftedPlaces(Int32Array.of(6, 1, 2, 3, 4, 5, 0), Int32Array.of(1, 2, 6, 0, 3, 4, 5))).toEqual([2, 3]);
});

test('self-adapting firstGeneration use both decoders, and decode again to their makespans', () => {
  const encoding = selfAdaptingEncoding(new Search(project, { seed: 1 }));
  const firstGeneration = range(30).map(() => encoding.createIndividual());
  expect(new Set(firstGeneration.map(({ genotype }) => genotype.scheme)).size).toBe(2);
  for (const { genotype, makespan } of firstGeneration) expect(encoding.evaluate(genotype)).toBe(makespan);
});
