import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { generateProject } from '../../project/generator/generate';
import { distanceBetween } from '../../project/links';
import { exhaustiveOptimum } from '../../testing/exhaustive';
import { allSchedules, crowdedProjects } from '../../testing/small-schedules';
import { watchSearch } from '../../testing/watch-search';
import { solve } from '../solve';

const watch = (project, schedules = 100_000) => watchSearch(project, 'clause-learning', { schedules });
const runs = fc.sample(crowdedProjects, { seed: 17, numRuns: 150 }).map((project) => ({ project, ...watch(project) }));
const meets =
  (starts) =>
  ({ kind, activity, start }) =>
    kind === 'earliest' ? starts[activity] >= start : starts[activity] <= start;

test('it ends with the proof of the true optimum', () => {
  for (const { project, reports, makespan, optimal } of runs) {
    expect([makespan, optimal]).toEqual([exhaustiveOptimum(project), true]);
    const { step, decisions } = reports.at(-1);
    expect(step.kind).toBe('proof');
    for (const [place, { step }] of reports.entries())
      if (step.kind === 'lesson') expect(reports[place - 1].step.kind).toBe('conflict');
    if (step.by === 'conflict') expect([reports.at(-2).step.kind, decisions]).toEqual(['conflict', []]);
  }
});

test('the windows, conflicts and lessons shown hold for every schedule that meets the deadline', () => {
  const seen = new Set();
  for (const { project, reports } of runs) {
    const schedules = new Map();
    for (const { step, deadline, decisions, windows } of reports.filter(({ starts }) => !starts)) {
      if (!schedules.has(deadline)) schedules.set(deadline, [...allSchedules(project, deadline)]);
      const left = schedules.get(deadline).filter((starts) => decisions.every(meets(starts)));
      const isOutside = (start, j) => start < windows.earliest[j] || start > windows.latest[j];
      expect(left.filter((starts) => step.kind === 'conflict' || starts.some(isOutside))).toEqual([]);
      if (step.kind === 'lesson')
        expect(schedules.get(deadline).filter((starts) => step.nogood.every(meets(starts)))).toEqual([]);
      seen.add(step.kind);
    }
  }
  expect([...seen].sort().join(' ')).toBe('conflict deadline decision deduction jump lesson links proof');
});

test('the blockers named leave no room at any start that a step rules out', () => {
  for (const { project, reports } of runs) {
    for (const { step, before } of reports.filter(({ step }) => step.cause?.kind === 'resource')) {
      const { resource, blockers, from, to } = step.cause;
      const { kind, activity, start } = step.bound;
      const { activities, resources } = project;
      for (const j of blockers) {
        expect(before.latest[j]).toBeLessThanOrEqual(from);
        expect(before.earliest[j] + activities[j].duration).toBeGreaterThanOrEqual(to);
      }
      expect(sumOf([activity, ...blockers], (j) => activities[j].holds[resource])).toBeGreaterThan(
        resources[resource].capacity,
      );
      const [first, last] =
        kind === 'earliest' ? [before.earliest[activity], start - 1] : [start + 1, before.latest[activity]];
      expect(from < to && first + activities[activity].duration > from && last < to).toBe(true);
    }
  }
});

test('a link that is named exists, and implies the bound', () => {
  const linked = runs.flatMap(({ project, reports }) =>
    reports.filter(({ step }) => step.cause?.kind === 'link').map((report) => ({ project, ...report })),
  );
  expect(linked.length).toBeGreaterThan(10);
  for (const { project, step, before } of linked) {
    const { kind, activity, start } = step.bound;
    const { other } = step.cause;
    const [first, second] = kind === 'earliest' ? [other, activity] : [activity, other];
    expect(project.activities[second].predecessors).toContain(first);
    const distance = distanceBetween(project, first, second);
    expect(start).toBe(before[kind][other] + (kind === 'earliest' ? distance : -distance));
  }
});

test('the chapter’s example shows a decision, a deduction, a conflict, a lesson, a jump and the proof', () => {
  const { reports } = watch(chapterExample, 1000);
  expect(reports.map(({ step }) => step.kind)).toEqual(
    expect.arrayContaining(['decision', 'deduction', 'conflict', 'lesson', 'jump']),
  );
  expect(reports.at(-1)).toMatchObject({ step: { kind: 'proof', by: 'conflict' }, deadline: 12, makespan: 13 });
});

test('a long search records only its first steps, and still proves the optimum', () => {
  const project = generateProject({ activities: 22, resourceStrength: 0.2, resourceFactor: 1, seed: 5 });
  const { reports, makespan } = watch(project);
  const recorded = reports.findIndex(({ step }) => step.kind === 'unrecorded');
  expect(recorded).toBeGreaterThan(500);
  expect(recorded).toBeLessThan(4000);
  expect(reports.at(-1).step).toEqual({ kind: 'proof', by: 'unrecorded' });
  expect(makespan).toBe(solve(project, 'branch-and-bound').makespan);
});
