import { afterEach, expect, it, vi } from 'vitest';
import { generateProject } from '../project/generator/generate';
import { BranchAndBound } from './branch-and-bound/branch-and-bound';
import { ActivityLists } from './representations/activity-list';
import { solve } from './solve';

const project = generateProject({ activities: 500, resourceFactor: 1, resourceStrength: 0.1 });

/** A clock on which only this one piece of work takes time: a millisecond a call. */
function chargeFor(prototype, name) {
  const work = vi.spyOn(prototype, name);
  vi.spyOn(performance, 'now').mockImplementation(() => work.mock.calls.length);
}

afterEach(() => vi.restoreAllMocks());

it('keeps to its seconds while it lists neighbours, and leaves time to try some', () => {
  chargeFor(ActivityLists.prototype, 'randomMove');
  const { seconds, schedules } = solve(project, 'ffs:activity-list', {
    seconds: 0.2,
    parameters: { neighbours: 1000 },
  });
  expect(seconds).toBeLessThanOrEqual(0.22);
  expect(schedules).toBeGreaterThan(5);
});

it('keeps to its seconds within the steps of the tree that count as one schedule', () => {
  chargeFor(BranchAndBound.prototype, 'advance');
  const { seconds } = solve(project, 'branch-and-bound', { seconds: 0.7, parameters: { opening: 'plain' } });
  expect(seconds).toBeLessThanOrEqual(0.77);
});
