import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../examples';
import { createProject, toProjectData } from '../project/project';
import { bruteForce } from '../testing/brute-force';
import { randomProjects } from '../testing/projects';
import { findAnomalies, narrowAt, sampleCapacities, sweepCapacity, tighten } from './capacity-sweep';
import { solve } from './solve';

const PASSES = [
  { scheme: 'serial', rule: 'LFT' },
  { scheme: 'parallel', rule: 'SPT' },
];

function withCapacity(project, capacity) {
  const data = toProjectData(project);
  return createProject({ ...data, resources: data.resources.with(0, { name: 'Varied', capacity }) });
}

describe('the capacity sweep', () => {
  it('brackets the optimum at every moment, and ends with it proven where the resource no longer binds', () => {
    const projects = randomProjects({ activities: 5 }).filter(({ resources }) => resources.length > 0);
    fc.assert(
      fc.property(projects, (project) => {
        const states = [...sweepCapacity(project, 0, PASSES, [{ schedules: 1 }, { schedules: 100_000 }])];
        const points = states.at(-1);
        for (const { capacity, makespans, lower, upper } of points) {
          const variant = withCapacity(project, capacity);
          const optimum = bruteForce(variant);
          expect([lower, upper]).toEqual([optimum, optimum]);
          expect(makespans).toEqual(PASSES.map(({ scheme, rule }) => solve(variant, `${scheme}:${rule}`).makespan));
          const earlier = states.flat().filter((point) => point.capacity === capacity);
          expect(earlier.every((point) => point.lower <= optimum && optimum <= point.upper)).toBe(true);
        }
        expect(points.map(({ capacity }) => capacity)).toContain(project.resources[0].capacity);
        expect(points.at(-1).makespans[0]).toBe(solve(withCapacity(project, 1000), 'serial:LFT').makespan);
      }),
    );
  });

  it('takes a short span whole, and samples a long one around the current capacity', () => {
    expect(sampleCapacities(3, 6, 4)).toEqual([3, 4, 5, 6, 7]);
    expect(sampleCapacities(3, 3, 50)).toEqual([3, 4, 50]);
    const sampled = sampleCapacities(10, 9999, 77);
    expect(sampled).toHaveLength(19);
    expect(sampled).toEqual(expect.arrayContaining([10, 76, 77, 78, 10_000]));
  });

  it('carries schedules to larger capacities and bounds to smaller ones', () => {
    const points = [
      { lower: 5, upper: 9 },
      { lower: 7, upper: 11 },
      { lower: 4, upper: 6 },
    ];
    expect(tighten(points)).toEqual([
      { lower: 7, upper: 9 },
      { lower: 7, upper: 9 },
      { lower: 4, upper: 6 },
    ]);
  });

  it('finds where more capacity makes a run longer', () => {
    const { project, pass } = EXAMPLES.find(({ id }) => id === 'more-capacity');
    const points = [...sweepCapacity(project, 0, [pass], [{ schedules: 1000 }])].at(-1);
    const { capacity } = project.resources[0];
    expect(findAnomalies(points)).toMatchObject([{ run: 0, from: { capacity }, to: { capacity: capacity + 1 } }]);
  });
});

it('a result for one capacity narrows its own range, the bounds below it and the makespans above it', () => {
  const points = [3, 4, 5].map((capacity) => ({ capacity, makespans: [], lower: 10, upper: 20 }));
  const ranges = narrowAt(points, 4, { lowerBound: 12, makespan: 15 }).map(({ lower, upper }) => [lower, upper]);
  expect(ranges).toEqual([
    [12, 20],
    [12, 15],
    [10, 15],
  ]);
});
