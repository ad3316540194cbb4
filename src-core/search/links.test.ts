import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error';
import { createProject } from '../project/project';
import { findViolations } from '../schedule/feasibility';
import { makespanOf } from '../schedule/schedule';
import { exhaustiveOptimum } from '../testing/exhaustive';
import { randomLinkedProjects, rescaled } from '../testing/projects';
import { watchSearch } from '../testing/watch-search';
import { bestNonDelay } from './branch-and-bound/method';
import { sweepCapacity } from './capacity-sweep';
import { findMethod, METHODS } from './registry';
import { solve } from './solve';
import { refusalOf } from './support';

const SEED = 13;
const methods = METHODS.map(({ id }) => id).filter((id) => id !== 'branch-and-bound');
const small = fc
  .sample(randomLinkedProjects({ activities: 6, duration: 4, capacity: 3, release: 4 }), { seed: SEED, numRuns: 40 })
  .map((project) => ({ project, optimum: exhaustiveOptimum(project) }));
const larger = fc.sample(randomLinkedProjects({ activities: 18, lag: 6 }), { seed: SEED, numRuns: 24 });

/** One worker does all. */
const crewOfOne = (...activities) =>
  createProject({
    name: 'Test',
    resources: [{ name: 'Crew', capacity: 1 }],
    activities: activities.map((activity) => ({ demands: [1], predecessors: [], ...activity })),
  });

function expectSound(project, { starts, makespan, schedules }, budget) {
  expect(findViolations(project, starts)).toEqual([]);
  expect(makespan).toBe(makespanOf(project, starts));
  expect(schedules).toBeLessThanOrEqual(budget);
}

describe.each(methods)('%s with links of every type', (method) => {
  test('gives a feasible schedule, and no lower bound above the optimum', () => {
    for (const [seed, { project, optimum }] of small.entries()) {
      const found = solve(project, method, { schedules: 60, seed, justify: seed % 2 === 0 });
      expectSound(project, found, 60);
      expect(found.lowerBound).toBeLessThanOrEqual(optimum);
      expect(found.makespan).toBeGreaterThanOrEqual(optimum);
    }
  });

  test('gives the same schedule in days and in half days, watched or not', () => {
    for (const [seed, project] of larger.entries()) {
      const options = { schedules: [1, 2, 7, 80][seed % 4], seed, justify: seed % 3 === 0 };
      const inHalfDays = solve(project, method, options);
      expectSound(project, inHalfDays, options.schedules);
      const inDays = rescaled(project, 0.5);
      // Where every time is even, whole days are the ticks, and a tick-sized step or ε is twice as long.
      if (inDays.ticks?.time === 2) expect(watchSearch(inDays, method, options).starts).toEqual(inHalfDays.starts);
    }
  });
});

describe('branch-and-bound', () => {
  const lagged = crewOfOne(
    { id: 'A', duration: 2 },
    { id: 'B', duration: 1, links: [{ predecessor: 'A', type: 'SS', lag: 4 }] },
  );

  test('refuses lags and release times by name, and says what can schedule them', () => {
    expect(() => solve(lagged, 'branch-and-bound')).toThrow(InputError);
    expect(() => solve(lagged, 'branch-and-bound')).toThrow(/branch-and-bound cannot .* lags .* Use exact/);
    expect(refusalOf(findMethod('branch-and-bound'), crewOfOne({ id: 'A', duration: 1, release: 2 }))).toMatch(
      'with release times.',
    );
    expect(refusalOf(findMethod('best'), lagged)).toBeUndefined();
  });

  test('takes fractions', () => {
    const project = crewOfOne({ id: 'A', duration: 0.5 }, { id: 'B', duration: 1 });
    expect(solve(project, 'branch-and-bound')).toMatchObject({ makespan: 3, optimal: true });
  });
});

test('best claims no optimum where the best schedule starts an activity before its predecessor', () => {
  // The serial scheme puts A first and ends at 8. With B first, its long lag runs beside A.
  const project = crewOfOne(
    { id: 'A', duration: 3 },
    { id: 'B', duration: 1, links: [{ predecessor: 'A', type: 'SS', lag: -1 }] },
    { id: 'C', duration: 1, links: [{ predecessor: 'B', type: 'FS', lag: 3 }] },
  );
  const { lowerBound, makespan, optimal } = solve(project, 'best', { schedules: 500 });
  expect(exhaustiveOptimum(project)).toBe(5);
  expect(lowerBound).toBe(5);
  expect(optimal).toBe(makespan === 5);
});

test('forward-backward shows feasible passes, keeps the shortest, and settles', () => {
  for (const project of larger) {
    for (const method of ['fb:serial:SPT', 'fb:parallel:SPT']) {
      const { reports, makespan, schedules } = watchSearch(project, method, { schedules: 500 });
      expect(schedules).toBeLessThan(50);
      for (const pass of reports.map(({ passes }) => passes.at(-1))) {
        expect(findViolations(project, pass.starts)).toEqual([]);
        expect(makespan).toBeLessThanOrEqual(pass.makespan);
      }
    }
  }
});

test('no activity spans a cut between blocks', () => {
  for (const project of larger) {
    for (const { starts, cuts } of watchSearch(project, 'blocks', { schedules: 30 }).reports) {
      const spans = (time) =>
        project.activities.some(({ duration }, j) => starts[j] < time && time < starts[j] + duration);
      expect(cuts.filter(spans)).toEqual([]);
    }
  }
});

test('shifts are shown in the file’s unit', () => {
  const inHalfDays = larger.find((project) => project.activities.length > 8 && rescaled(project, 0.5).ticks);
  const shifts = (project) =>
    watchSearch(project, 'sa:shift-vector', { schedules: 2 }).reports[0].genes.map(({ text }) => Number(text));
  expect(shifts(inHalfDays).some((shift) => shift > 0)).toBe(true);
  expect(shifts(rescaled(inHalfDays, 0.5))).toEqual(shifts(inHalfDays).map((shift) => shift / 2));
});

test('the best non-delay schedule is named only where it is proven', () => {
  const linked = small.filter(({ project }) => refusalOf(findMethod('branch-and-bound'), project));
  const proven = linked.flatMap((entry) => {
    const found = bestNonDelay(entry.project, { schedules: 100 });
    return found ? [{ ...entry, ...found }] : [];
  });
  expect(proven.length).toBeGreaterThan(0);
  for (const { project, optimum, starts, makespan } of proven) {
    expect(findViolations(project, starts)).toEqual([]);
    expect(makespan).toBe(optimum);
  }
});

test('the capacity sweep brackets the optimum at every capacity', () => {
  for (const { project } of small.filter(({ project }) => project.resources.length > 0)) {
    const points = [...sweepCapacity(project, 0, [{ scheme: 'serial', rule: 'LFT' }], [{ schedules: 50 }])].at(-1);
    for (const { capacity, lower, upper } of points) {
      const optimum = exhaustiveOptimum({ ...project, resources: project.resources.with(0, { name: 'R', capacity }) });
      expect(lower).toBeLessThanOrEqual(optimum);
      expect(upper).toBeGreaterThanOrEqual(optimum);
    }
  }
});
