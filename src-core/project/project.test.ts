import { expect, it } from 'vitest';
import { findViolations } from '../schedule/feasibility';
import { lowerBounds } from '../schedule/lower-bounds';
import { smallProject } from '../testing/projects';
import { chapterExample } from './chapter-example';
import { criticalPath, isCriticalArc } from './critical-path';
import { createProject, toProjectData } from './project';

it.each([
  ['no activities', []],
  [
    'used twice: row 1 and row 2',
    [
      ['A', 1, [1]],
      ['A', 1, [1]],
    ],
  ],
  ['has no id', [[' ', 1, [1]]]],
  ['a fraction too fine for the limits', [['A', 1.0000001, [1]]]],
  ['cannot be negative', [['A', 1, [-1]]]],
  ['the limit is 1,000,000', [['A', 1_000_001, [1]]]],
  ['"A" needs 3 of "R1", whose capacity is 2', [['A', 1, [3]]]],
  ['predecessor "__proto__"', [['A', 1, [1], '__proto__']]],
  [
    'cycle: A → B → A',
    [
      ['C', 1, [1], 'B'],
      ['A', 1, [1], 'B'],
      ['B', 1, [1], 'A'],
    ],
  ],
  ['5,001 activities; the limit is 5,000', Array.from({ length: 5001 }, (_, j) => [`${j}`, 1, [1]])],
])('a bad project is refused with: %s', (cause, rows) => {
  expect(() => smallProject([2], rows)).toThrow(cause);
});

it('an activity without duration holds nothing, whatever it demands', () => {
  expect(smallProject([2], [['M', 0, [9]]]).activities[0]).toMatchObject({ demands: [9], holds: [0] });
});

it('a project survives the trip through plain data', () => {
  expect(createProject(toProjectData(chapterExample))).toEqual(chapterExample);
});

it("the chapter's example has a critical path of 10", () => {
  expect(criticalPath(chapterExample)).toMatchObject({
    length: 10,
    earliestStart: [0, 0, 3, 4, 5, 6],
    latestFinish: [7, 4, 9, 6, 10, 10],
  });
});

it('an arc that spans a wait is not critical, though its ends are', () => {
  const times = criticalPath(
    smallProject(
      [],
      [
        ['A', 1, []],
        ['B', 1, [], 'A'],
        ['C', 1, [], 'A B'],
      ],
    ),
  );
  expect([isCriticalArc(times, 0, 1), isCriticalArc(times, 0, 2)]).toEqual([true, false]);
});

it("the chapter's example needs 12 periods for its 45 units of work", () => {
  expect(lowerBounds(chapterExample)).toMatchObject({ workload: [12], best: 12 });
});

it('the feasibility check names the broken arc and the overload', () => {
  expect(
    findViolations(
      smallProject(
        [1],
        [
          ['A', 2, [1]],
          ['B', 2, [1], 'A'],
        ],
      ),
      [0, 1],
    ),
  ).toEqual([
    { kind: 'precedence', predecessor: 0, activity: 1 },
    { kind: 'overload', resource: 0, from: 1, to: 2, used: 2 },
  ]);
});
