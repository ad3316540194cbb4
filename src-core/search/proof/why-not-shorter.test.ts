import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { criticalPath } from '../../project/critical-path';
import { generateProject } from '../../project/generator/generate';
import { distanceBetween } from '../../project/links';
import { exhaustiveOptimum } from '../../testing/exhaustive';
import { allSchedules, crowdedProjects } from '../../testing/small-schedules';
import { keepDemands, shrinkConflictSet } from './conflict-set';
import { findOverload } from './overload';
import { findSequence } from './sequence';
import { whyNotShorter } from './why-not-shorter';
import { windowsFor } from './windows';

const NO_DEMANDS = { activities: [], resources: [] };
const cases = fc
  .sample(crowdedProjects, { seed: 17, numRuns: 400 })
  .map((project) => ({ project, optimum: exhaustiveOptimum(project) }))
  .filter(({ optimum }) => optimum > 0)
  .map(({ project, optimum }) => ({ project, ...whyNotShorter(project, optimum) }));
const ofKind = (kind) => {
  const found = cases.filter(({ argument }) => argument.kind === kind);
  expect(found.length).toBeGreaterThanOrEqual(10);
  return found;
};

/** By activity, every start that it has in some schedule that meets the links and the deadline. */
function possibleStarts(project, deadline) {
  const starts = project.activities.map(() => new Set());
  for (const schedule of allSchedules(keepDemands(project, NO_DEMANDS), deadline))
    for (const [j, start] of schedule.entries()) starts[j].add(start);
  return starts.map((set) => [...set]);
}

test('the critical path is the argument exactly when resources delay nothing, and its links add up to the optimum', () => {
  for (const { project, optimum, argument } of cases)
    expect(argument.kind === 'path').toBe(exhaustiveOptimum(keepDemands(project, NO_DEMANDS)) === optimum);
  for (const { project, optimum, argument } of ofKind('path')) {
    const [first, ...rest] = argument.activities;
    for (const [place, j] of rest.entries())
      expect(project.activities[j].predecessors).toContain(argument.activities[place]);
    const distances = sumOf(rest.entries(), ([place, j]) => distanceBetween(project, argument.activities[place], j));
    const { release = 0 } = project.activities[first];
    expect(release + distances + project.activities[argument.activities.at(-1)].duration).toBe(optimum);
  }
});

test('each part of an overload is the least over all starts, and together they overflow', () => {
  for (const { project, deadline, argument } of ofKind('overload')) {
    const { resource, from, to, parts } = argument;
    const starts = possibleStarts(project, deadline);
    for (const { activity, length, work } of parts) {
      const { duration, demands } = project.activities[activity];
      const inside = starts[activity].map((start) => Math.min(to, start + duration) - Math.max(from, start));
      expect([length, work]).toEqual([Math.min(...inside), length * demands[resource]]);
    }
    const excess = sumOf(parts, ({ work }) => work) - project.resources[resource].capacity * (to - from);
    expect(excess).toBeGreaterThan(0);
    expect(Math.min(...parts.map(({ work }) => work))).toBeGreaterThanOrEqual(excess);
  }
});

test('a harder argument is given only if no interval at all overflows', () => {
  for (const { project, deadline } of [...ofKind('sequence'), ...ofKind('conflict-set')]) {
    const starts = possibleStarts(project, deadline);
    for (const to of range(deadline + 1)) {
      for (const from of range(to)) {
        const inside = project.activities.map(({ duration }, j) =>
          Math.max(0, Math.min(...starts[j].map((start) => Math.min(to, start + duration) - Math.max(from, start)))),
        );
        for (const [k, { capacity }] of project.resources.entries())
          expect(sumOf(inside.keys(), (j) => inside[j] * project.activities[j].demands[k])).toBeLessThanOrEqual(
            capacity * (to - from),
          );
      }
    }
  }
});

test('no two of a sequence overlap in any schedule, and it is too long for its interval', () => {
  for (const { project, deadline, argument } of ofKind('sequence').slice(0, 25)) {
    const { activities, from, to } = argument;
    const durationOf = (j) => project.activities[j].duration;
    const starts = possibleStarts(project, deadline);
    expect(Math.min(...activities.flatMap((j) => starts[j]))).toBe(from);
    expect(Math.max(...activities.map((j) => Math.max(...starts[j]) + durationOf(j)))).toBe(to);
    expect(sumOf(activities, durationOf)).toBeGreaterThan(to - from);
    let overlaps = 0;
    for (const schedule of allSchedules(keepDemands(project, argument), deadline + 1)) {
      const order = activities.toSorted((a, b) => schedule[a] - schedule[b]);
      if (order.slice(1).some((j, place) => schedule[j] < schedule[order[place]] + durationOf(order[place])))
        overlaps++;
    }
    expect(overlaps).toBe(0);
  }
});

test('every conflict set on the way misses the deadline, and the last one needs each of its members', () => {
  expect(ofKind('conflict-set').every(({ argument }) => argument.irreducible)).toBe(true);
  for (const { project, optimum, deadline } of [...ofKind('conflict-set'), ...ofKind('overload').slice(0, 20)]) {
    const sets = [...shrinkConflictSet(project, deadline)];
    for (const set of sets) expect(exhaustiveOptimum(keepDemands(project, set))).toBe(optimum);
    const last = sets.at(-1);
    for (const j of last.activities) {
      const without = { ...last, activities: last.activities.filter((other) => other !== j) };
      expect(exhaustiveOptimum(keepDemands(project, without))).toBeLessThanOrEqual(deadline);
    }
  }
});

test('nothing is argued against a deadline that can be met', () => {
  for (const { project, optimum } of cases) {
    const windows = windowsFor(project, optimum);
    expect(findOverload(project, windows) ?? findSequence(project, windows)).toBeUndefined();
  }
});

test('five activities of the chapter’s example run one at a time', () => {
  expect(whyNotShorter(chapterExample, 13)).toEqual({
    optimum: 13,
    deadline: 12,
    argument: { kind: 'sequence', activities: [1, 2, 3, 4, 5], from: 0, to: 12, resources: [0], linked: false },
  });
});

test('a large project gets its critical path, or no argument', () => {
  const project = generateProject({ activities: 60, seed: 1 });
  const { length } = criticalPath(project);
  expect(whyNotShorter(project, length).argument.kind).toBe('path');
  expect(whyNotShorter(project, length + 5)).toBeUndefined();
});
