import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chapterExample } from '../../project/chapter-example';
import { Random } from '../../random';
import { isFeasible } from '../../schedule/feasibility';
import { readBounds, readSet } from '../../testing/benchmarks';
import { bruteForce } from '../../testing/brute-force';
import { isActiveByPeriod, isNonDelayByPeriod } from '../../testing/by-period';
import { hasInstances } from '../../testing/instances';
import { randomProjects, smallProject } from '../../testing/projects';
import { solve } from '../solve';
import { BranchAndBound } from './branch-and-bound';
import { bestNonDelay } from './method';

/** Seven activities with few arcs and much conflict, where the dominance rules have most to cut. */
const crowdedProjects = fc.nat().map((seed) => {
  const random = new Random(seed);
  const row = (j) => [
    `a${j}`,
    random.below(7),
    [random.below(5), random.below(5)],
    j && random.below(2) ? `a${random.below(j)}` : '',
  ];
  return smallProject([6, 6], random.shuffled([0, 1, 2, 3, 4, 5, 6].map(row)));
});
const projects = fc.oneof(randomProjects({ activities: 7 }), crowdedProjects);

test('the optimum of the example is 13', () => {
  expect(solve(chapterExample, 'branch-and-bound')).toMatchObject({ makespan: 13, lowerBound: 13, optimal: true });
});

test('the branch and bound equals brute force, and so does the tree without a first schedule to beat', () => {
  fc.assert(
    fc.property(projects, (project) => {
      const optimum = bruteForce(project);
      const { starts, makespan, optimal } = solve(project, 'branch-and-bound');
      expect({ makespan, optimal }).toEqual({ makespan: optimum, optimal: true });
      expect(isFeasible(project, starts) && isActiveByPeriod(project, starts)).toBe(true);
      if (optimum === 0) return;
      const tree = new BranchAndBound(project, Infinity);
      while (!tree.finished) tree.advance();
      expect(tree.target).toBe(optimum);
      expect(isFeasible(project, tree.schedule)).toBe(true);
    }),
    { numRuns: 400 },
  );
});

test('the best non-delay schedule is the best that the parallel scheme can build', () => {
  fc.assert(
    fc.property(projects, (project) => {
      const { starts, makespan } = bestNonDelay(project, {});
      expect(makespan).toBe(bruteForce(project, 'parallel'));
      expect(isFeasible(project, starts) && isNonDelayByPeriod(project, starts)).toBe(true);
    }),
    { numRuns: 400 },
  );
});

describe.skipIf(!hasInstances('patterson', 'j30', 'j60', 'bounds.csv'))('on the benchmark sets', () => {
  test.each([
    ['patterson', 20_000, 110],
    ['j30', 300, 300],
    ['j60', 10, 100],
  ])('no claim or bound on %s contradicts the published ones', async (set, schedules, leastProven) => {
    const bounds = readBounds();
    let proven = 0;
    for (const project of await readSet(set)) {
      const solution = solve(project, 'branch-and-bound', { schedules });
      const published = bounds.get(project.name);
      expect(solution.lowerBound, project.name).toBeLessThanOrEqual(published.bestKnown);
      expect(solution.makespan, project.name).toBeGreaterThanOrEqual(published.lowerBound);
      expect(solution.schedules).toBeLessThanOrEqual(schedules);
      expect(isFeasible(project, solution.starts)).toBe(true);
      proven += Number(solution.optimal);
    }
    expect(proven).toBeGreaterThanOrEqual(leastProven);
  });
});
