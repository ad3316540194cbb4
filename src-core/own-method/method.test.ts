import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findViolations, generateProject, solve } from '../index';
import { EXAMPLE_METHOD } from './example';

const project = generateProject({ resourceFactor: 1, resourceStrength: 0.1 });
const endless = ({ serial, randomList }) => {
  for (;;) serial(randomList());
};
const refusal = (message) => expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });

it('is the example of the manual', () =>
  expect(readFileSync(new URL('../../docs/own-method.md', import.meta.url), 'utf8')).toContain(
    `\`\`\`js\n${EXAMPLE_METHOD}\`\`\``,
  ));

it.each([1, 2, 3, 50])('ends a method that never asks after %i passes', (schedules) => {
  for (const justify of [false, true]) {
    const solution = solve(project, endless, { schedules, justify });
    expect(solution).toMatchObject({ method: 'endless', schedules });
    expect(findViolations(project, solution.starts)).toEqual([]);
  }
  const justifying = ({ serial, randomList, justify }) => {
    for (;;) {
      serial(randomList());
      justify();
    }
  };
  expect(solve(project, justifying, { schedules }).schedules).toBe(schedules);
});

it('ends it by time, by `stopped` and at the lower bound', () => {
  expect(solve(project, endless, { seconds: 0.01 }).seconds).toBeGreaterThanOrEqual(0.01);
  let calls = 0;
  expect(solve(project, endless, { stopped: () => ++calls >= 7 }).schedules).toBe(7);
  expect(solve(generateProject({ resources: 0 }), endless)).toMatchObject({ optimal: true, schedules: 1 });
});

it('repeats a run from its seed', () => {
  const [one, same, other] = [1, 1, 2].map((seed) => solve(project, endless, { seed, schedules: 5 }).starts);
  expect(one).toEqual(same);
  expect(one).not.toEqual(other);
});

it('hands over the justified schedule under `justify`', () => {
  let seen = {};
  const once = (kit) => {
    seen = { makespan: kit.serial('SPT'), starts: kit.lastStarts() };
  };
  const { makespan, starts } = solve(project, once, { justify: true });
  expect(seen).toEqual({ makespan, starts });
  expect(makespan).toBeLessThan(solve(project, 'serial:SPT').makespan);
});

it('takes returned starts, but never a claimed makespan', () => {
  const { starts, makespan } = solve(project, 'serial:LFT');
  for (const returned of [starts, { starts, makespan: 1 }])
    expect(solve(project, () => returned)).toMatchObject({ starts, makespan, schedules: 1 });
});

it('reads parameters by their declarations', () => {
  let seen = {};
  const module = {
    parameters: { heat: 1.5, size: { default: 4, min: 2, whole: true }, restart: true, move: ['shift', 'swap'] },
    default(kit) {
      seen = kit.parameters;
      kit.serial('LFT');
    },
  };
  solve(project, module, { parameters: { heat: '-2', restart: 'false' } });
  expect(seen).toEqual({ heat: -2, size: 4, restart: false, move: 'shift' });
  expect(() => solve(project, module, { parameters: { size: 2.5 } })).toThrow('must be a whole number, 2 or more');
  expect(() => solve(project, module, { parameters: { hat: 1 } })).toThrow('It has heat, size, restart and move');
});

it.each([
  [() => {}, /made no schedule/],
  [() => 42, /made no schedule/],
  [({ project }) => project.activities.map(() => 0), /schedule that it returned is infeasible/],
  [({ randomList }) => randomList(), /returned an activity list/],
  [({ project }) => project.activities.pop(), /TypeError/],
  [async () => {}, /cannot be async/],
  [() => Promise.reject(new Error('late')), /cannot be async/],
  [function* () {}, /cannot be a generator/],
  [{ default: 3 }, /default export is 3/],
  [{ default: endless, parameters: { rule: 'LFT' } }, /parameter rule must be declared as/],
  [{ default: endless, parameters: { size: { default: 1, min: 2 } } }, /parameter size is "1"/],
])('refuses %s', (method, message) => expect(() => solve(project, method)).toThrow(refusal(message)));
