import { describe, expect, it } from 'vitest';
import { generateProject } from '../project/generator/generate';
import { toProjectData } from '../project/project';
import { makespanOf } from '../schedule/schedule';
import { openSearch, solve } from '../search/solve';
import { checkAnswers } from './check-answers';
import { redoTasks, runTasks } from './run-tasks';

const project = generateProject({ activities: 30, resourceFactor: 1, resourceStrength: 0.2 });
const source = JSON.stringify(toProjectData(project));
const task = { instance: 0, method: 'ga:activity-list', budget: 100, seed: 3 };

it("runs a label with its settings, and makes the trial's schedule again", () => {
  const settings = { parameters: { population: 6 }, justify: true };
  const plan = { definitions: [{ label: 'small', method: task.method, ...settings }] };
  const trials = runTasks(source, [{ ...task, method: 'small' }], plan);
  const { makespan, starts } = solve(project, task.method, { schedules: 100, seed: 3, ...settings });
  expect(trials[0].makespan).toBe(makespan);
  expect(redoTasks(source, trials, plan)).toEqual([starts]);
  expect(redoTasks(source, [task])).not.toEqual([starts]);
});

it('keeps the schedule of a trial under a time budget', () => {
  const [trial] = runTasks(source, [{ ...task, budget: 0.01 }], { unit: 'seconds' });
  expect(makespanOf(project, trial.starts)).toBe(trial.makespan);
  expect(redoTasks(source, [trial])[0]).toBe(trial.starts);
});

describe("the answer of a user's method", () => {
  const { search, iterations } = openSearch(project, task.method, { schedules: 100, seed: 3 });
  for (const _ of iterations);
  const { starts, schedules, improvements, makespan, lowerBound } = search;
  const check = (change, plan = {}) =>
    checkAnswers(source, [task], [{ starts, schedules, improvements, seconds: 1, ...change }], plan)[0];

  it('cannot claim a makespan or a bound', () => {
    expect(check({ makespan: 1, lowerBound: 999, seed: 9 })).toMatchObject({ ...task, makespan, lowerBound, starts });
  });

  it.each([
    [{ starts: starts.map(() => 0) }, 'infeasible'],
    [{ starts: [...starts, 0] }, 'infeasible'],
    [{ starts: starts.map(String) }, 'cannot be read'],
    [{ seconds: Number.NaN }, 'cannot be read'],
    [{ schedules: 101 }, 'over the budget'],
    [{ improvements: [] }, 'do not lead'],
    [{ improvements: [{ schedules: 1, makespan: 1 }, ...improvements] }, 'do not lead'],
    [{ failure: 'mine.mjs, line 2: It broke.' }, 'line 2'],
  ])('fails its trial if it is wrong (%#)', (change, message) => {
    expect(check(change)).toEqual({ ...task, message: expect.stringContaining(message) });
  });

  it('fails if it overran a time budget', () => {
    expect(check({ seconds: 111 }, { unit: 'seconds' }).message).toContain('took 111.0 seconds of a budget of 100');
  });
});
