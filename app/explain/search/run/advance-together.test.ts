import { generateProject } from '@core/project/generator/generate';
import { isFeasible } from '@core/schedule/feasibility';
import { solve } from '@core/search/solve';
import { expect, test } from 'vitest';
import { gapSteps } from '../gap/gap';
import { advanceTogether } from './advance-together';
import { knownSolution, recordSearch } from './known-optimum';
import { searchSession } from './search-session';

const generate = () => generateProject({ activities: 22, resourceStrength: 0.2, resourceFactor: 1, seed: 2 });
const optimum = solve(generate(), 'branch-and-bound');

function pool(project, method, sharing) {
  const last = [];
  const threads = [0, 1].map((index) => {
    const session = searchSession(project, method, { seconds: 100, seed: index + 1, thread: { index, count: 2 } });
    return async (...request) => {
      last[index] = session.advance(...request);
      return last[index];
    };
  });
  const advance = advanceTogether(threads, sharing);
  return { last, advance: (iterations) => advance(iterations, Infinity) };
}

test.each(['exact', 'best'])(
  'the threads of %s share both sides of the gap, and stop when they meet',
  async (method) => {
    const project = generate();
    const { last, advance } = pool(project, method, { shares: true });
    let snapshot = await advance(1);
    expect(snapshot.finished).toBe(false);
    while (!snapshot.finished) {
      const before = snapshot.solution;
      snapshot = await advance(10);
      for (const { solution } of last) {
        expect(solution.makespan).toBeLessThanOrEqual(before.makespan);
        expect(solution.lowerBound).toBeGreaterThanOrEqual(before.lowerBound);
        expect(solution.lowerBound).toBeLessThanOrEqual(optimum.makespan);
      }
    }
    expect(snapshot.solution).toMatchObject({ makespan: optimum.makespan, optimal: true });
    expect(snapshot.progress).toBeLessThan(1);
    expect(isFeasible(project, snapshot.solution.starts)).toBe(true);
    expect(gapSteps(snapshot).at(-1)).toMatchObject({ makespan: optimum.makespan, lowerBound: optimum.makespan });
  },
);

test('what is known of a project only narrows, from one search to the next', async () => {
  const project = generate();
  const ranges = [];
  for (const slices of [3, 1, Infinity]) {
    const { advance } = pool(project, 'exact', {
      shares: true,
      known: slices > 1 ? knownSolution(project) : undefined,
    });
    const record = recordSearch(project);
    for (let slice = 0; slice < slices && !ranges.at(-1)?.optimal; slice++) ranges.push(record(await advance(5)));
  }
  for (const [place, { starts, makespan, lowerBound, optimal }] of ranges.entries()) {
    expect(isFeasible(project, starts)).toBe(true);
    expect(optimal).toBe(makespan === lowerBound);
    expect(makespan).toBeLessThanOrEqual(ranges[place - 1]?.makespan ?? Infinity);
    expect(lowerBound).toBeGreaterThanOrEqual(ranges[place - 1]?.lowerBound ?? 0);
  }
  expect(knownSolution(project)).toMatchObject({ makespan: optimum.makespan, optimal: true });
});
