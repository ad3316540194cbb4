import { describe, expect, it } from 'vitest';
import { range } from '../numbers';
import { chapterExample } from '../project/chapter-example';
import { generateProject } from '../project/generator/generate';
import { createProject } from '../project/project';
import { normalProbability } from '../statistics';
import { estimated, withoutSpread } from '../testing/estimates';
import { smallProject } from '../testing/projects';
import { timeBands } from './bands';
import { batchRanges, runBatch } from './batches';
import { criticalChainPlan } from './buffers';
import { chanceBy, pairedDifference, percentileOf, replicationAt, shareOf } from './makespans';
import { pertChance, textbookPert } from './pert';
import { comparePolicies, searchPolicies } from './policy-search';
import { Simulation } from './simulation';
import { runSimulation, Tally } from './tally';

const simulated = (project, distribution, replications = 40_000) =>
  runSimulation(new Simulation(project, { distribution }), replications);

describe('closed forms', () => {
  it('a chain adds its means and variances', () => {
    const chain = smallProject(
      [],
      [
        ['A', 3, []],
        ['B', 6, [], 'A'],
        ['C', 6, [], 'B'],
      ],
    );
    const { withResources, activities } = simulated(chain, 'u2');
    expect(Math.abs(withResources.mean - 15)).toBeLessThan(4 * withResources.standardError);
    expect(withResources.standardDeviation ** 2 / 27).toBeCloseTo(1, 1);
    expect(activities.map(({ throughLinks }) => throughLinks)).toEqual([1, 1, 1]);
    expect(activities[0].correlation).toBeCloseTo(1 / 3, 1);
    expect(activities[1].correlation).toBeCloseTo(2 / 3, 1);
    expect(activities[1].makespanIfLong - activities[1].makespanIfShort).toBeCloseTo(6, 0);
  });

  it('the larger of two exponentials, and their sum once they share a resource', () => {
    const { withResources, withoutResources, activities } = simulated(
      smallProject(
        [1],
        [
          ['A', 2, [1]],
          ['B', 6, [1]],
        ],
      ),
      'exp',
    );
    expect(Math.abs(withoutResources.mean - (2 + 6 - 1.5))).toBeLessThan(4 * withoutResources.standardError);
    expect(Math.abs(withResources.mean - 8)).toBeLessThan(4 * withResources.standardError);
    const chance = (1 - Math.exp(-5 / 2)) * (1 - Math.exp(-5 / 6));
    expect(Math.abs(chanceBy(withoutResources.sorted, 5).value - chance)).toBeLessThan(0.01);
    expect(Math.abs(activities[0].withoutResources - 0.25)).toBeLessThan(0.01);
    expect(activities).toMatchObject([
      { criticality: 1, throughResources: 1 },
      { criticality: 1, throughLinks: 1 },
    ]);
  });

  it('the bands of a uniform duration', () => {
    const { starts, finishes } = timeBands(
      new Simulation(
        smallProject(
          [],
          [
            ['A', 5, []],
            ['B', 1, [], 'A'],
          ],
        ),
        { distribution: 'u2' },
      ),
      5000,
    );
    expect(Object.values(finishes[0]).map(Math.round)).toEqual([1, 5, 9]);
    expect(starts[1]).toEqual(finishes[0]);
  });
});

it('counts every chain that ties as critical, and no holder of a resource that was not short', () => {
  const project = smallProject(
    [1, 5],
    [
      ['A', 2, [1, 0]],
      ['B', 2, [0, 1]],
      ['C', 1, [1, 1]],
      ['D', 3, [0, 0]],
    ],
  );
  expect(new Simulation(withoutSpread(project)).plan().critical).toEqual(['resources', null, 'links', 'links']);
});

it('gives the same summary whatever the order of the batches, and rebuilds any outcome', () => {
  const simulation = new Simulation(chapterExample);
  const tally = new Tally();
  for (const batch of batchRanges(0, 1100).reverse()) tally.add(runBatch(new Simulation(chapterExample), batch));
  const summary = runSimulation(simulation, 1100);
  expect(tally.summary()).toEqual(summary);
  const { sorted, percentiles } = summary.withResources;
  expect(simulation.outcome(replicationAt(summary.makespans, sorted, 80)).makespan).toBe(percentiles[80].value);
  const durationsUnder = (settings) => new Simulation(chapterExample, settings).outcome(7).durations;
  expect(durationsUnder({ method: 'serial:SPT' })).toEqual(durationsUnder({}));
  const firstDuration = (capacity, predecessors) =>
    new Simulation(
      smallProject(
        [capacity],
        [
          ['A', 3, [1]],
          ['B', 3, [1], predecessors],
        ],
      ),
    ).outcome(0).durations[0];
  expect(firstDuration(2, '')).toBe(firstDuration(1, ''));
  expect(firstDuration(1, 'A')).not.toBe(firstDuration(1, ''));
  expect(durationsUnder({ seed: 2 })).not.toEqual(durationsUnder({}));
});

it('gives the intervals of the statistical tables', () => {
  expect(percentileOf(range(101).slice(1), 50)).toEqual({ value: 50, low: 40, high: 61 });
  expect(shareOf(0, 100).high).toBeCloseTo(0.037, 3);
  expect(shareOf(50, 100).low).toBeCloseTo(0.4038, 4);
  const difference = pairedDifference(Float64Array.of(9, 18, 27), Float64Array.of(10, 20, 30));
  expect(difference).toEqual({ mean: -2, margin: expect.closeTo(4.303 / Math.sqrt(3), 3), wins: 3, losses: 0 });
  expect([-1.96, 0, 1, 9].map(normalProbability)).toEqual(
    [0.0249979, 0.5, 0.8413447, 1].map((p) => expect.closeTo(p, 7)),
  );
});

describe('textbook PERT', () => {
  it('follows the critical path with the largest variance', () => {
    const pert = textbookPert(
      estimated(
        [],
        [
          ['A', [5, 6, 7], []],
          ['B', [2, 5, 14], []],
          ['C', [1, 4, 10], [], 'A B'],
        ],
      ),
    );
    expect(pert).toMatchObject({ mean: 10.5, variance: 6.25, lags: 0, path: [{ activity: 1 }, { activity: 2 }] });
    expect(pertChance(pert, 13)).toEqual({ z: 1, chance: expect.closeTo(0.8413, 4) });
  });

  it('leaves out a duration that an SS link passes by', () => {
    const activities = [
      { id: 'A', duration: 3, demands: [], predecessors: [] },
      { id: 'B', duration: 4, demands: [], predecessors: [], links: [{ predecessor: 'A', type: 'SS', lag: 1 }] },
    ];
    const pert = textbookPert(createProject({ name: '', resources: [], activities }), 'exp');
    expect(pert).toMatchObject({ mean: 5, variance: 16, lags: 1, path: [{ sign: 0 }, { sign: 1 }] });
  });
});

it('sizes the buffers of a critical chain, and finds the chance that each holds', () => {
  const project = smallProject(
    [1],
    [
      ['A', 6, [1]],
      ['B', 3, [1]],
      ['C', 2, [0]],
      ['D', 2, [0], 'A B C'],
    ],
  );
  const { chain, buffers } = criticalChainPlan(new Simulation(project, { distribution: 'u2' }), 10_000);
  expect(chain).toEqual([
    { activity: 0, waitedFor: 'nothing' },
    { activity: 1, waitedFor: { resource: 0 } },
    { activity: 3, waitedFor: 'predecessor' },
  ]);
  expect(buffers['half-length'].project).toMatchObject({ start: 11, size: 5.5 });
  expect(buffers['root-square'].project.size).toBeCloseTo(2 * Math.sqrt(49 / 3), 9);
  expect(buffers['half-length'].feeding).toMatchObject([
    { activities: [2], into: 3, start: 2, size: 1, room: 7, holds: { value: expect.closeTo(0.75, 1) } },
  ]);
  expect(buffers['root-square'].feeding[0].holds.value).toBe(1);
});

it('finds a list that beats a poor rule on fresh random numbers', () => {
  const project = generateProject({ activities: 20, seed: 3 });
  const settings = { method: 'parallel:SPT', distribution: 'u1' };
  const steps = [...searchPolicies(new Simulation(project, settings), 150)];
  const { method, trainingMean, trainingReplications } = steps.at(-1);
  expect(trainingMean).toBeLessThan(steps[6].trainingMean);
  const [, found] = comparePolicies(project, settings, [settings.method, method], trainingReplications);
  expect(found.difference.mean + found.difference.margin).toBeLessThan(0);
  expect(found.mean).not.toBeCloseTo(trainingMean, 6);
});
