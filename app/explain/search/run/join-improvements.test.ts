import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinImprovements } from './join-improvements';

const curveOf = (makespans) =>
  makespans
    .map((makespan, index) => ({ schedules: index + 1, makespan }))
    .filter(({ makespan }, index) => makespan < Math.min(...makespans.slice(0, index)));

const threadOf = (makespans) => ({ improvements: curveOf(makespans), solution: { schedules: makespans.length } });

test('an improvement counts whichever thread found it, and a slow thread adds only what it generated', () => {
  expect(joinImprovements([[50, 50, 48, 44], [47]].map(threadOf))).toEqual([
    { schedules: 1, makespan: 50 },
    { schedules: 2, makespan: 47 },
    { schedules: 5, makespan: 44 },
  ]);
});

test('the joined curve is that of one search which takes the threads’ schedules in turn', () => {
  const makespans = fc.array(fc.integer({ min: 1, max: 40 }), { maxLength: 12 });
  fc.assert(
    fc.property(fc.array(makespans, { minLength: 1, maxLength: 4 }), (threads) => {
      const inTurn = Array.from({ length: 12 }, (_, turn) => threads.flatMap((thread) => thread[turn] ?? [])).flat();
      expect(joinImprovements(threads.map(threadOf))).toEqual(curveOf(inTurn));
    }),
  );
});
