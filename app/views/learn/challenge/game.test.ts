import { chapterExample } from '@core/project/chapter-example';
import { solve } from '@core/search/solve';
import { expect, test } from 'vitest';
import { exerciseAt, pageOf, standingOf } from './game';
import { beatableExercise, ruleMakespans } from './rule-makespans';

test('a schedule is called optimal only at a proven bound, and never while it breaks a constraint', () => {
  const best = [6, 0, 10, 4, 12, 6];
  expect(standingOf(chapterExample, best, 15, 13)).toBe('optimal');
  expect([15, 13, 12].map((target) => standingOf(chapterExample, best, target, 10))).toEqual([
    'ahead',
    'level',
    'behind',
  ]);
  expect(standingOf(chapterExample, [0, 0, 3, 4, 5, 6], 15, 13)).toBe('infeasible');
});

test('a page names an exercise, or else nothing', () => {
  expect(exerciseAt(pageOf({ level: 2, seed: 7 }))).toEqual({ level: 2, seed: 7 });
  for (const page of ['', 'level-4-seed-1', 'level-1-seed--1']) expect(exerciseAt(page)).toBeUndefined();
});

test.each([1, 2, 3])(
  'exercises of level %i leave room to beat the rule',
  (level) => {
    for (let seed = 1; seed <= 8; seed++) {
      const project = beatableExercise(level, seed);
      expect(solve(project, 'exact', { seconds: 60 }).makespan).toBeLessThan(ruleMakespans(project)[0].makespan);
    }
  },
  60_000,
);
