import { describe, expect, test } from 'vitest';
import { range } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { createProject } from '../project/project';
import { reversed } from '../project/reversed';
import { runPass, startsOf } from '../rules/pass';
import { isFeasible } from '../schedule/feasibility';
import { makespanOf } from '../schedule/schedule';
import { backwardExercise, floatExercise, lagExercise } from './exercise-kinds';
import { markFreeFloat } from './free-float';
import { markMirrored, mirrorOf } from './mirroring';
import { markTime } from './path-times';

const projectOf = (...rows) =>
  createProject({
    name: 'Test',
    resources: [],
    activities: rows.map(([id, duration, predecessors = [], more]) => ({
      id,
      duration,
      demands: [],
      predecessors,
      ...more,
    })),
  });

describe.each([1, 2, 3])('level %i', (level) => {
  test('every lag that is left out is diagnosed', () => {
    for (const seed of range(40)) {
      const project = lagExercise(level, seed);
      const { earliestStart } = criticalPath(project);
      const linked = [...project.activities.entries()].filter(([, { links }]) => links);
      expect(linked).toHaveLength(level + 1);
      for (const [activity, { links }] of linked) {
        const starts = links.map(({ predecessor, distance, lag }) => earliestStart[predecessor] + distance - lag);
        expect(markTime(project, { activity, field: 'earliestStart' }, Math.max(0, ...starts))).toBe('lag-ignored');
      }
    }
  });

  test('total float in place of free float is caught', () => {
    for (const seed of range(40)) {
      const project = floatExercise(level, seed);
      const marks = criticalPath(project).slack.map((slack, j) => markFreeFloat(project, j, slack));
      expect(new Set(marks)).toEqual(new Set([undefined, 'total-for-free']));
    }
  });

  test('the mirrored schedule is that of the backward pass, and a resource delays it', () => {
    for (const seed of range(4)) {
      const pass = { scheme: 'serial', rule: 'LFT' };
      const project = backwardExercise({ level, seed, ...pass });
      const { starts, end } = mirrorOf(project, startsOf(reversed(project), runPass(reversed(project), pass)));
      expect(starts).toEqual(startsOf(project, runPass(project, { ...pass, direction: 'backward' })));
      expect([isFeasible(project, starts), makespanOf(project, starts)]).toEqual([true, end]);
      expect(end).toBeGreaterThan(criticalPath(project).length);
    }
  });
});

describe('free float', () => {
  // A runs 0–2. Its successors D and E start at 3 and 9, and the project ends at 20.
  const project = projectOf(['A', 2], ['B', 3], ['C', 9], ['D', 4, ['A', 'B']], ['E', 1, ['A', 'C']], ['F', 20]);
  test.each([
    [0, 1, undefined],
    [0, 14, 'total-for-free'],
    [0, 7, 'largest-gap'],
    [0, 3, 'gap-from-start'],
    [0, 5, 'gap-to-finish'],
    [0, 2, 'slip'],
    [3, 13, undefined],
    [3, 0, 'end-gap-missed'],
  ])('activity %i, answer %i: %s', (j, answer, mistake) => expect(markFreeFloat(project, j, answer)).toBe(mistake));
});

test('a lag counts in the free float, and may be applied the wrong way', () => {
  const project = projectOf(['A', 5], ['B', 1, [], { links: [{ predecessor: 'A', type: 'FS', lag: 2 }] }]);
  expect(markFreeFloat(project, 0, 2)).toBe('gap-without-link');
  expect(markTime(project, { activity: 1, field: 'earliestStart' }, 3)).toBe('lag-reversed');
  expect(markTime(project, { activity: 0, field: 'latestFinish' }, 8)).toBe('lag-reversed');
});

describe('mirroring', () => {
  // Counted from the end, B runs 0–3 and A runs 3–7.
  test.each([
    [4, undefined],
    [7, 'start-mirrored'],
    [0, 'not-mirrored'],
    [1, 'mirrored-at-path'],
    [5, 'counted-from-one'],
    [9, 'slip'],
  ])('B at %i: %s', (answer, mistake) =>
    expect(markMirrored(projectOf(['A', 4], ['B', 3]), [3, 0], 1, answer)).toBe(mistake),
  );

  test('a release time moves the end', () => {
    const project = projectOf(['A', 4, [], { release: 2 }], ['B', 3]);
    expect(mirrorOf(project, [3, 0])).toEqual({ starts: [2, 6], end: 9 });
    expect(markMirrored(project, [3, 0], 1, 4)).toBe('mirrored-before-release');
  });
});
