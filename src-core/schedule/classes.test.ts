import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { Random } from '../random';
import { isActiveByPeriod, isFeasibleByPeriod, isNonDelayByPeriod } from '../testing/by-period';
import { randomProjects, smallProject } from '../testing/projects';
import { classify } from './classes';
import { criticalChain, resourceUse } from './critical-chain';
import { leftJustify } from './left-justify';
import { ResourceProfile } from './profile';
import { emptySchedule, finishOf, makespanOf, readyTime } from './schedule';
import { checkFeasible, parseStarts } from './typed-starts';

/** Feasible schedules in which some activities wait without need. */
const schedules = fc.tuple(randomProjects({ activities: 8 }), fc.nat()).map(([project, seed]) => {
  const random = new Random(seed);
  const starts = emptySchedule(project);
  const profile = new ResourceProfile(project);
  for (const j of project.topologicalOrder) {
    starts[j] = profile.earliestFit(j, readyTime(project, starts, j) + (random.below(4) ? 0 : random.below(6)));
    profile.reserve(j, starts[j]);
  }
  return { project, starts };
});

test('the class agrees with the definitions, and a whole shift is feasible', () => {
  const seen = new Set();
  fc.assert(
    fc.property(schedules, ({ project, starts }) => {
      const { class: found, shift } = classify(project, starts);
      const slides = starts.some((start, j) => isFeasibleByPeriod(project, starts.with(j, start - 1)));
      const holds = [true, !slides, isActiveByPeriod(project, starts), isNonDelayByPeriod(project, starts)];
      expect(found).toBe(['feasible', 'semi-active', 'active', 'non-delay'][holds.lastIndexOf(true)]);
      if (shift && found !== 'active')
        expect(isFeasibleByPeriod(project, starts.with(shift.activity, shift.to))).toBe(true);
      seen.add(found);
    }),
    { numRuns: 1500 },
  );
  expect(seen.size).toBe(4);
});

test('left-justifying gives an active schedule whose chain runs back to back from 0 to the makespan', () => {
  fc.assert(
    fc.property(schedules, ({ project, starts: loose }) => {
      const starts = leftJustify(project, loose);
      expect(starts.every((start, j) => start <= loose[j]) && isActiveByPeriod(project, starts)).toBe(true);
      expect(leftJustify(project, starts)).toEqual(starts);
      const chain = criticalChain(project, starts).map(({ activity }) => activity);
      expect([...chain.map((j) => starts[j]), makespanOf(project, starts)]).toEqual([
        0,
        ...chain.map((j) => finishOf(project, starts, j)),
      ]);
    }),
  );
});

test('serial LFT on the example is active, but 6 could run from 6 to 9', () => {
  const starts = [6, 0, 9, 4, 11, 12];
  expect(classify(chapterExample, starts)).toEqual({ class: 'active', shift: { activity: 5, to: 6, length: 3 } });
  expect(criticalChain(chapterExample, starts).map(({ waitedFor }) => waitedFor)).toEqual([
    'nothing',
    'predecessor',
    { resource: 0 },
    'predecessor',
    'predecessor',
    { resource: 0 },
  ]);
  expect(resourceUse(chapterExample, starts)).toEqual([{ mean: 45 / 64, peak: 4 }]);
});

test('typed start times are counted, read and checked', () => {
  const project = smallProject(
    [1],
    [
      ['A', 2, [1]],
      ['B', 1, [1]],
      ['C', 1, [0], 'A'],
    ],
  );
  expect(parseStarts(project, '0, 2;2')).toEqual([0, 2, 2]);
  expect(() => parseStarts(project, '0 2')).toThrow('2 start times for 3 activities');
  expect(() => parseStarts(project, '0 x 2')).toThrow('The start of "B" is "x"');
  expect(() => checkFeasible(project, [0, 1, 2])).toThrow('From 1 to 2, 2 of "R1" are in use');
  expect(() => checkFeasible(project, [0, 2, 1])).toThrow('"C" starts at 1, before its predecessor "A" finishes at 2');
});
