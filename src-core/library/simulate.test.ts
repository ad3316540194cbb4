import { expect, it } from 'vitest';
import { chapterExample, createProject, simulate } from '../index';

const oneActivity = (activity) =>
  createProject({ name: '', resources: [], activities: [{ id: 'A', demands: [], predecessors: [], ...activity }] });

it("takes and returns times in the project's unit", () => {
  const report = simulate(oneActivity({ duration: 2.25 }), { distribution: 'u1', deadline: 3, replications: 20_000 });
  expect(report).toMatchObject({
    criticalPath: 2.25,
    plannedMakespan: 2.25,
    activities: [{ id: 'A', criticality: 1 }],
  });
  expect(report.percentiles[90]).toBeCloseTo(3.45, 1);
  expect(report.probabilityByDeadline).toBeCloseTo(0.75, 1);
  expect(report.pert.standardDeviation).toBeCloseTo(Math.sqrt(0.75), 9);
});

it('takes the critical path from the mean of the estimates', () => {
  const project = oneActivity({ duration: 1, estimate: { optimistic: 2, likely: 5, pessimistic: 14 } });
  expect(simulate(project)).toMatchObject({ criticalPath: 6, replications: 1000, probabilityByDeadline: null });
  expect(simulate(project, { distribution: 'triangular' }).criticalPath).toBe(7);
});

it.each([
  [{ replications: 0 }, /option replications must be a whole number from 1/],
  [{ replications: 2.5 }, /option replications .* not 2.5/],
  [{ replications: '10' }, /option replications .* not "10"/],
  [{ seed: -1 }, /option seed/],
  [{ deadline: Number.NaN }, /option deadline/],
  [{ method: 3 }, /option method/],
  [{ method: 'best' }, /method "best" is not a policy/],
  [{ distribution: 'normal' }, /no distribution "normal"/],
  [{ distribution: 'pert' }, /distribution pert needs three-point estimates/],
  [{ runs: 5 }, /no option "runs"/],
  ['serial:LFT', /options must be an object/],
])('refuses %j', (options, message) => {
  const error = expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });
  expect(() => simulate(chapterExample, options)).toThrow(error);
});
