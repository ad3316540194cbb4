import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { Random } from '../../random';
import { randomProjects, smallProject } from '../../testing/projects';
import { watchSearch } from '../../testing/watch-search';
import { MAX_LOGGED_BRANCHES } from './tree-log';

const parameters = { opening: 'plain' };
const total = ({ counts }) => sumOf(Object.values(counts), Number);
const random = new Random(1);
const crowded = smallProject(
  [10, 10],
  range(40).map((j) => [`a${j}`, random.between(1, 9), [random.between(1, 6), random.between(1, 6)]]),
);

test('from a poor first schedule, each iteration adds one branch until the optimum is proven', () => {
  const { reports } = watchSearch(chapterExample, 'branch-and-bound', { parameters });
  expect(reports.map(total)).toEqual(range(reports.length));
  expect(reports.at(-1)).toMatchObject({ opening: 16, makespan: 13, proven: true });
});

test('a bound cuts a branch only if it reaches the makespan to beat', () => {
  fc.assert(
    fc.property(randomProjects({ activities: 8 }), (project) => {
      const { branches } = watchSearch(project, 'branch-and-bound', { parameters }).reports.at(-1);
      branches.forEach(({ outcome, bound, target, depth }, place) => {
        if (bound !== undefined) expect(bound < target).toBe(outcome === 'opened' || outcome === 'schedule');
        const before = branches[place - 1] ?? { depth: -1, outcome: 'opened' };
        expect(depth).toBeLessThanOrEqual(before.depth + Number(before.outcome === 'opened'));
      });
    }),
  );
});

test('a large tree keeps its first branches, and counts them all', () => {
  const last = watchSearch(crowded, 'branch-and-bound', { schedules: 200, parameters }).reports.at(-1);
  expect(last.branches).toHaveLength(MAX_LOGGED_BRANCHES);
  expect(total(last)).toBeGreaterThan(MAX_LOGGED_BRANCHES);
});

test('with budget to spare, sampling gives a larger project a shorter schedule to beat', () => {
  const opening = (schedules) => watchSearch(crowded, 'branch-and-bound', { schedules }).reports[0].opening;
  expect(opening(1000)).toBeLessThan(opening(10));
});
