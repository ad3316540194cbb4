import { expect, test, vi } from 'vitest';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { batchDecoder } from '../../kernel/serial-decoder';
import { sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { generateProject } from '../../project/generator/generate';
import { findMethod } from '../registry';
import { solve } from '../solve';
import { joinSolutions, usefulThreads } from '../threads';
import { Population, SAMPLED_ACTIVITIES } from './population';

const projects = [1, 2, 3, 4, 5, 6].map((seed) =>
  generateProject({ activities: 80, resourceStrength: 0.2, resourceFactor: 0.75, seed }),
);

test('every pass of a decoder is counted, backward ones too', () => {
  const serial = vi.spyOn(Object.getPrototypeOf(batchDecoder(projects[0])), 'decodeLanes');
  const parallel = vi.spyOn(ParallelDecoder.prototype, 'decode');
  const { schedules } = solve(projects[0], 'best', { schedules: 2000 });
  expect([schedules, sumOf(serial.mock.calls, ([lanes]) => lanes) + parallel.mock.calls.length]).toEqual([2000, 2000]);
  vi.restoreAllMocks();
});

test("on generated projects it beats the chapter's best methods at a fifth of their budget", () => {
  const total = (method, schedules) => sumOf(projects, (project) => solve(project, method, { schedules }).makespan);
  const ours = total('best', 1000);
  for (const method of ['ga:self-adapting', 'sa:activity-list']) expect(ours).toBeLessThan(total(method, 5000));
});

test('a small project is proven optimal long before the budget ends', () => {
  const { makespan, optimal, schedules } = solve(chapterExample, 'best');
  expect({ makespan, optimal }).toEqual({ makespan: 13, optimal: true });
  expect(schedules).toBeLessThan(2000);
});

test('of two close members the shorter stays, and a full population drops its worst', () => {
  const population = new Population(2, { count: 2, horizon: 100 });
  const offer = (starts, makespan) => population.offer(starts, makespan, 1.5 * SAMPLED_ACTIVITIES) !== undefined;
  expect([
    offer([0, 5], 10),
    offer([1, 6], 11),
    offer([0, 4], 9),
    offer([9, 9], 12),
    offer([20, 20], 13),
    offer([9, 0], 11),
  ]).toEqual([true, false, true, true, false, true]);
  expect(population.members.map(({ makespan }) => makespan).sort((a, b) => a - b)).toEqual([9, 11]);
});

test('threads are used against the clock only, and pool their schedules and bounds', () => {
  const threads = (method, budget) => usefulThreads(findMethod(method), budget, 4);
  expect([
    threads('best', { seconds: 1 }),
    threads('best', { schedules: 9 }),
    threads('exact', { seconds: 1 }),
    threads('branch-and-bound', { seconds: 1 }),
  ]).toEqual([4, 1, 4, 1]);
  const joined = joinSolutions([
    { makespan: 9, lowerBound: 8, schedules: 5, seconds: 1 },
    { makespan: 8, lowerBound: 7, schedules: 6, seconds: 2 },
  ]);
  expect(joined).toEqual({ makespan: 8, lowerBound: 8, optimal: true, schedules: 11, seconds: 2 });
});
