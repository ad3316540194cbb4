import { expect, test } from 'vitest';
import { generateProject } from '../../project/generator/generate';
import { DEFAULT_SETTINGS } from '../../project/generator/settings';
import { isFeasible } from '../../schedule/feasibility';
import { readBounds, readProjectAt } from '../../testing/benchmarks';
import { hasInstances, instancePaths } from '../../testing/instances';
import { exhaustTree } from '../branch-and-bound/advance';
import { Bottlenecks } from '../relaxation/bottlenecks';
import { openSearch, solve } from '../solve';

const tight = (activities, seed, resourceStrength = 0.2) =>
  generateProject({ ...DEFAULT_SETTINGS, activities, resourceFactor: 1, resourceStrength, seed });

const optimumOf = (project) => solve(project, 'branch-and-bound', { schedules: 1e7 }).makespan;

test('agrees with the branch and bound', () => {
  for (let seed = 1; seed <= 8; seed++) {
    const project = tight(17, seed, seed % 2 ? 0.05 : 0.25);
    expect(solve(project, 'exact', { schedules: 1e7 })).toMatchObject({ makespan: optimumOf(project), optimal: true });
  }
});

test('a surrogate resource cuts no optimum off the tree', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const project = tight(14, seed, 0.1);
    const { search, iterations } = openSearch(project, 'serial:SPT', { schedules: 1e7 });
    const bottlenecks = new Bottlenecks(search);
    for (const _ of iterations);
    for (const _ of bottlenecks.relax());
    for (const _ of exhaustTree(search, bottlenecks.whole));
    expect([search.lowerBound, search.makespan]).toEqual(Array(2).fill(optimumOf(project)));
  }
});

test('the branch and bound takes turns only where many pairs cannot overlap', () => {
  const partsOf = (project) =>
    new Set(Array.from(openSearch(project, 'exact', { schedules: 12_000 }).iterations, (report) => report?.().part));
  const clashing = { networkComplexity: 1.8, resourceFactor: 0.75, resourceStrength: 0, seed: 2 };
  expect(partsOf(generateProject({ ...DEFAULT_SETTINGS, ...clashing }))).toEqual(
    new Set(['improving', 'relaxing', 'raising', 'tree']),
  );
  expect(partsOf(tight(36, 1, 0.3))).toEqual(new Set(['improving', 'relaxing', 'raising']));
});

test('stopped at any time, it gives a schedule and a true bound', () => {
  const project = tight(24, 3);
  const optimum = optimumOf(project);
  for (const schedules of [1, 2, 10, 100, 1000, 3000]) {
    const { starts, makespan, lowerBound, optimal } = solve(project, 'exact', { schedules });
    expect(isFeasible(project, starts)).toBe(true);
    expect(lowerBound).toBeLessThanOrEqual(optimum);
    expect(optimal).toBe(makespan === lowerBound);
  }
});

test('one thread raises the bound while another closes the gap, and each gains by the other', () => {
  const project = tight(24, 3);
  const runs = [0, 1].map((index) => openSearch(project, 'exact', { schedules: 1e7, thread: { index, count: 2 } }));
  const parts = [new Set(), new Set()];
  while (!runs.every(({ search }) => search.done)) {
    for (const [index, { search, iterations }] of runs.entries()) {
      parts[index].add(iterations.next().value?.().part);
      search.adopt(runs[1 - index].search);
    }
  }
  expect([parts[0].has('closing'), parts[0].has('raising'), parts[1].has('raising')]).toEqual([true, false, true]);
  const makespan = optimumOf(project);
  for (const run of runs) expect(run.solution()).toMatchObject({ makespan, optimal: true });
});

test.skipIf(!hasInstances('bounds.csv', 'patterson', 'j30', 'j60', 'j120'))(
  'contradicts no published bound',
  async () => {
    const bounds = readBounds();
    let proven = 0;
    for (const set of ['patterson', 'j30', 'j60', 'j120']) {
      // `npm run bench -- exact` checks every instance, with a far larger budget.
      for (const path of instancePaths(set).filter((_, place) => place % 16 === 0)) {
        const project = await readProjectAt(path);
        const { makespan, lowerBound, optimal } = solve(project, 'exact', { schedules: 3000 });
        const published = bounds.get(project.name);
        expect(lowerBound, project.name).toBeLessThanOrEqual(published.bestKnown);
        expect(makespan, project.name).toBeGreaterThanOrEqual(published.lowerBound);
        if (optimal) proven++;
      }
    }
    expect(proven).toBeGreaterThan(50);
  },
  120_000,
);
