import { chapterExample } from '@core/project/chapter-example';
import { criticalPath } from '@core/project/critical-path';
import { choicesOf, runPass, startsOf } from '@core/rules/pass';
import { randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packBlocks } from './blocks';
import { planSchedule } from './plan';

function expectExactCover({ project, starts, blocks, makespan }) {
  project.resources.forEach(({ capacity }, k) => {
    for (let time = 0; time < makespan; time++) {
      const present = blocks[k].filter(({ from, to }) => from <= time && time < to);
      const cells = present.flatMap(({ bottom, units }) => Array.from({ length: units }, (_, unit) => bottom + unit));
      expect(new Set(cells).size).toBe(cells.length);
      expect(Math.max(-1, ...cells)).toBeLessThan(Math.max(capacity, cells.length));
      project.activities.forEach(({ duration, holds }, j) => {
        const drawn = present.filter(({ activity }) => activity === j).reduce((sum, { units }) => sum + units, 0);
        expect(drawn).toBe(starts[j] <= time && time < starts[j] + duration ? holds[k] : 0);
      });
    }
  });
}

test('blocks cover each demand exactly, never overlap, and pass the capacity only in an overload', () => {
  fc.assert(
    fc.property(randomProjects({ activities: 20 }), (project) => {
      const stages = [...runPass(project, { scheme: 'serial', rule: 'RAND' })];
      expectExactCover(planSchedule(project, startsOf(project, stages), choicesOf(stages)));
      expectExactCover(planSchedule(project, criticalPath(project).earliestStart));
    }),
    { numRuns: 60 },
  );
});

test('Figure 2 has one rectangle per activity', () => {
  expect(planSchedule(chapterExample, [6, 0, 10, 4, 12, 6]).blocks[0]).toHaveLength(6);
});

test('a stacking without splits is found where the given order would need one', () => {
  const holds = [
    [0, 1, 1],
    [0, 3, 1],
    [1, 3, 2],
  ].map(([from, to, units], activity) => ({ activity, from, to, units }));
  expect(packBlocks(holds, 3)).toHaveLength(3);
});
