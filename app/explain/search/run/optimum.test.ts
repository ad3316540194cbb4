import { generateProject } from '@core/project/generator/generate';
import { isFeasible } from '@core/schedule/feasibility';
import { expect, test } from 'vitest';
import { findOptimum } from './optimum';

test('the range of a large project only narrows, from one search to the next', () => {
  const project = generateProject({ activities: 90, resourceStrength: 0.1, resourceFactor: 1, seed: 2 });
  const reports = [];
  const result = findOptimum(project, 0.6, (solution) => reports.push(solution));
  expect(reports.length).toBeGreaterThan(0);
  const makespans = [...reports, result].map(({ makespan }) => makespan);
  expect(makespans).toEqual(makespans.toSorted((a, b) => b - a));
  for (const { starts, makespan, lowerBound, optimal } of [...reports, result]) {
    expect(isFeasible(project, starts)).toBe(true);
    expect(optimal).toBe(makespan === lowerBound);
  }
});
