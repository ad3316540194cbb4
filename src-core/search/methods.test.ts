import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { generateProject } from '../project/generator/generate';
import { isFeasible } from '../schedule/feasibility';
import { leftJustify } from '../schedule/left-justify';
import { makespanOf } from '../schedule/schedule';
import { randomProjects } from '../testing/projects';
import { findMethod, METHODS } from './registry';
import { openSearch, solve } from './solve';

const searches = METHODS.filter(({ kind }) => kind.family !== 'single-pass').map(({ id }) => id);
const tight = generateProject({ activities: 25, resourceStrength: 0.2, resourceFactor: 1, seed: 5 });
const outcome = ({ starts, schedules }) => ({ starts, schedules });

describe.each(searches)('%s', (method) => {
  test('reports a feasible, active schedule within its budget', () => {
    const projects = fc.oneof(randomProjects({ activities: 14 }), randomProjects({ duration: 1e6, capacity: 5e5 }));
    const options = fc.record({
      schedules: fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 6, max: 150 })),
      seed: fc.nat(),
      justify: fc.boolean(),
    });
    fc.assert(
      fc.property(projects, options, (project, options) => {
        const { starts, makespan, lowerBound, schedules } = solve(project, method, options);
        expect(isFeasible(project, starts)).toBe(true);
        expect(leftJustify(project, starts)).toEqual(starts);
        expect(makespan).toBe(makespanOf(project, starts));
        expect(lowerBound).toBeLessThanOrEqual(makespan);
        expect(schedules).toBeGreaterThan(0);
        expect(schedules).toBeLessThanOrEqual(options.schedules);
      }),
      { numRuns: 60 },
    );
  });

  test('repeats its run for a seed, whether or not it is watched', () => {
    const options = { schedules: 200, seed: 7 };
    const { iterations, solution } = openSearch(tight, method, options);
    const reports = Array.from(iterations, (describe) => structuredClone(describe?.()));
    expect(reports.some((report) => report?.kind)).toBe(true);
    expect(outcome(solution())).toEqual(outcome(solve(tight, method, options)));
  });

  test('ends on a budget of seconds', () => {
    expect(isFeasible(tight, solve(tight, method, { seconds: 0.01 }).starts)).toBe(true);
  });
});

test('justifying a single pass takes two more passes and never lengthens it', () => {
  fc.assert(
    fc.property(randomProjects({ activities: 20 }), (project) => {
      const plain = solve(project, 'serial:SPT');
      const justified = solve(project, 'serial:SPT', { justify: true });
      expect(justified.makespan).toBeLessThanOrEqual(plain.makespan);
      expect(justified.schedules).toBe(plain.optimal ? 1 : 3);
    }),
  );
});

test('every name of the interface runs, in any letter case', () => {
  const representations = ['activity-list', 'random-key', 'priority-rule', 'shift-vector', 'schedule-scheme'];
  const names = [
    ...['multi-rule', 'convex', 'rs'].map((prefix) => `${prefix}:parallel`),
    ...['fb', 'brs', 'nbrs', 'rbrs', 'mrbrs'].flatMap((prefix) => [
      `${prefix}:serial:MSLK-D`,
      `${prefix}:parallel:WCS`,
      `${prefix}:serial:min(LF + duration)`,
    ]),
    ...['ffs', 'bfs', 'sa', 'ts'].flatMap((prefix) => representations.map((name) => `${prefix}:${name}`)),
    ...[...representations.slice(0, 3), 'self-adapting'].map((name) => `ga:${name}`),
    ...['adaptive:kolisch-drexl', 'adaptive:schirmer', 'lcba', 'disjunctive-arcs', 'blocks'],
    ...['exact', 'branch-and-bound'],
  ];
  for (const name of names) expect(solve(chapterExample, name.toUpperCase(), { schedules: 20 }).method).toBe(name);
});

test('best survives a start that takes longer than its warm-up', () => {
  const { search, iterations, solution } = openSearch(chapterExample, 'best', { seconds: 100 });
  search.excludePause(-1000);
  for (const _ of iterations);
  expect(solution()).toMatchObject({ makespan: 13, optimal: true });
});

test('a wrong name or parameter is refused with what would do', () => {
  expect(() => findMethod('ga:shift-vector')).toThrow('Try ga:activity-list');
  expect(() => findMethod('rbrs:serial')).toThrow('Try rbrs:serial:LFT');
  expect(() => findMethod('rbrs:serial:WCS')).toThrow('cannot run in the serial scheme');
  expect(() => solve(chapterExample, 'rbrs:serial:LFT', { parameters: { beta: 1 } })).toThrow(
    'It has alpha and epsilon',
  );
  expect(() => solve(chapterExample, 'rbrs:serial:LFT', { parameters: { alpha: 'x' } })).toThrow('alpha is "x"');
});
