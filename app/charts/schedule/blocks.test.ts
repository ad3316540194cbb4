import { range } from '@core/numbers';
import { chapterExample } from '@core/project/chapter-example';
import { createProject } from '@core/project/project';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsOf, settle } from './blocks';
import { planSchedule } from './plan';

/** A schedule of unlinked activities, each given as [start, duration, units]. */
function planOf(activities) {
  const project = createProject({
    name: 'Holds',
    resources: [{ name: 'Crew', capacity: 9 }],
    activities: activities.map(([, duration, units], j) => ({
      id: `${j}`,
      duration,
      demands: [units],
      predecessors: [],
    })),
  });
  return planSchedule(
    project,
    activities.map(([start]) => start),
    range(activities.length),
  );
}

const stepped = (plan, holds = holdsOf(plan, 0)) => settle(plan, holds).filter(({ floor }) => floor.length > 1).length;

const orders = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

test('Figure 2 has one rectangle per activity, with 6 under 1', () => {
  const plan = planSchedule(chapterExample, [6, 0, 10, 4, 12, 6], [1, 3, 0, 5, 2, 4]);
  const blocks = settle(plan, holdsOf(plan, 0));
  expect(blocks).toHaveLength(6);
  expect(stepped(plan)).toBe(0);
  expect(blocks.find(({ activity }) => activity === 0).floor).toEqual([{ from: 6, to: 9, used: 2 }]);
});

test('where no order keeps both rectangles, the later block steps down', () => {
  const plan = planOf([
    [0, 3, 2],
    [1, 4, 1],
  ]);
  expect(settle(plan, holdsOf(plan, 0))[1].floor).toEqual([
    { from: 1, to: 3, used: 2 },
    { from: 3, to: 5, used: 0 },
  ]);
});

test('no order of stacking keeps more rectangles', () => {
  const activity = fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 2 }));
  fc.assert(
    fc.property(fc.array(activity, { minLength: 1, maxLength: 5 }), (activities) => {
      const plan = planOf(activities);
      expect(stepped(plan)).toBe(Math.min(...orders(holdsOf(plan, 0)).map((order) => stepped(plan, order))));
    }),
    { numRuns: 200 },
  );
});
