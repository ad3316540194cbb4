import { describe, expect, it } from 'vitest';
import { range, sumOf } from '../numbers';
import { estimated } from '../testing/estimates';
import { smallProject } from '../testing/projects';
import { Simulation } from './simulation';

const DRAWS = 40_000;

function expectMoments(project, distribution, { mean, variance, low, high }) {
  const { sampler, durations, means, standardDeviations } = new Simulation(project, { distribution });
  const unit = project.ticks?.time ?? 1;
  const sample = range(DRAWS).map((r) => {
    sampler.draw(r, durations);
    return durations[0] / unit;
  });
  const moment = (power) => sumOf(sample, (x) => (x - mean) ** power) / DRAWS;
  expect(means[0] / unit).toBeCloseTo(mean, 9);
  expect((standardDeviations[0] / unit) ** 2).toBeCloseTo(variance, 9);
  // Within four standard errors.
  expect(Math.abs(moment(1))).toBeLessThanOrEqual(4 * Math.sqrt(variance / DRAWS));
  expect(Math.abs(moment(2) - variance)).toBeLessThanOrEqual(4 * Math.sqrt((moment(4) - moment(2) ** 2) / DRAWS));
  expect(sample.every((x) => x >= low - 1e-9 && x <= high + 1e-9)).toBe(true);
}

const lasting = (d) => smallProject([], [['A', d, []]]);

describe("each distribution's moments and range", () => {
  it.each([
    ['u1', 9, 3, 6, 12],
    ['u1', 2.25, 0.75, 0.75, 3.75],
    ['u1', 0.25, 0.25 ** 2 / 3, 0, 0.5],
    ['u2', 6, 12, 0, 12],
    ['exp', 5, 25, 0, Infinity],
    ['b1', 9, 3, 4.5, 18],
    ['b1', 2, 2 / 3, 1, 4],
    ['b1', 1, 1 / 3, 0.5, 2],
    ['b1', 0.67, 0.67 / 3, 0.335, 1.34],
    ['b1', 0.5, 0.25 / 3, 0.25, 1],
    ['b2', 6, 12, 3, 12],
    ...['u1', 'u2', 'exp', 'b1', 'b2'].map((name) => [name, 0, 0, 0, 0]),
  ])('%s around %d', (distribution, mean, variance, low, high) =>
    expectMoments(lasting(mean), distribution, { mean, variance, low, high }),
  );

  it.each([
    ['pert', [2, 5, 14], 6, 32 / 7],
    ['pert', [1, 1, 7], 2, 5 / 7],
    ['triangular', [2, 5, 14], 7, 6.5],
    ['triangular', [0, 1.5, 1.5], 1, 0.125],
    ['pert', [3, 3, 3], 3, 0],
  ])('%s on %j', (distribution, [low, likely, high], mean, variance) =>
    expectMoments(estimated([], [['A', [low, likely, high], []]]), distribution, { mean, variance, low, high }),
  );
});

it('says where a small mean changes a distribution', () => {
  expect(new Simulation(lasting(0.5), { distribution: 'u1' }).notes.join()).toMatch(/uniform on 0 to 2d for "A"/);
  expect(new Simulation(lasting(0.5), { distribution: 'b1' }).notes.join()).toMatch(/d²\/3 for "A"/);
  expect(new Simulation(lasting(1), { distribution: 'b1' }).notes).toEqual([]);
});

it('takes pert by default if there are estimates, and otherwise says that it takes b1', () => {
  expect(new Simulation(estimated([], [['A', [1, 2, 3], []]])).distribution).toBe('pert');
  expect(new Simulation(lasting(3)).notes.join()).toMatch(/no three-point estimates.* b1/);
  expect(() => new Simulation(lasting(3), { distribution: 'pert' })).toThrow(/pert needs three-point estimates/);
});
