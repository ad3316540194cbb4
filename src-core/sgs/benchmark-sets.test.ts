import { beforeAll, describe, expect, it } from 'vitest';
import { sumOf } from '../numbers';
import { runMakespans } from '../risk/batches';
import { Simulation } from '../risk/simulation';
import { isFeasible } from '../schedule/feasibility';
import { lowerBounds } from '../schedule/lower-bounds';
import { solve } from '../search/solve';
import { meanOf, percentAbove } from '../statistics';
import { readBounds, readSet } from '../testing/benchmarks';
import { hasInstances } from '../testing/instances';

const SETS = ['j30', 'j60', 'j120', 'patterson'];

/** Sums of makespans over j30, j60 and j120, from other programs. */
const SUMS = {
  'serial:LFT': [30077, 40931, 84039],
  'serial:LST': [29905, 40699, 83274],
  'serial:MTS': [30342, 41208, 85239],
  'serial:GRPW': [31438, 43626, 93693],
  'serial:SPT': [33379, 46403, 100942],
  'serial:MSLK': [31254, 42684, 90181],
  'parallel:LFT': [29688, 40724, 81653],
  'parallel:LST': [29757, 40596, 81753],
  'parallel:MTS': [29865, 40906, 82863],
  'parallel:GRPW': [30724, 42402, 89546],
  'parallel:SPT': [31287, 42911, 91012],
  'parallel:MSLK': [30461, 41648, 86946],
  'parallel:RSM': [29886, 41083, 83812],
  'parallel:WCS': [29556, 40522, 81492],
};

describe.skipIf(!hasInstances(...SETS, 'bounds.csv'))('the benchmark sets', () => {
  const projects = {};
  beforeAll(async () => {
    for (const set of SETS) projects[set] = await readSet(set);
  }, 120_000);

  it.each(Object.entries(SUMS))('%s gives the known sums of makespans', (method, sums) => {
    const sumOver = (set) => sumOf(projects[set], (project) => solve(project, method).makespan);
    expect(SETS.slice(0, 3).map(sumOver)).toEqual(sums);
  });

  // The counts keep the standard error near 0.1. The benchmark runs 1,000 replications.
  it.each([
    ['u1', 48.04, 12],
    ['u2', 55.5, 30],
    ['exp', 71.0, 80],
  ])(
    'parallel LFT on j120 under %s is %d percent above the critical path',
    (distribution, reference, count) => {
      const percent = meanOf(projects.j120, (project) => {
        const simulation = new Simulation(project, { distribution });
        const makespans = runMakespans(simulation, { first: 0, count });
        return percentAbove(sumOf(makespans, Number) / count, simulation.criticalPath);
      });
      expect(Math.abs(percent - reference)).toBeLessThan(0.3);
    },
    60_000,
  );

  it.each(SETS)('%s has the published critical paths, and no bound above a known makespan', (set) => {
    const published = readBounds();
    expect(projects[set].length).toBeGreaterThanOrEqual(110);
    for (const project of projects[set]) {
      const { criticalPath, bestKnown } = published.get(project.name);
      const bounds = lowerBounds(project);
      if (set !== 'patterson') expect(bounds.criticalPath, project.name).toBe(criticalPath);
      expect(bounds.best, project.name).toBeLessThanOrEqual(bestKnown);
    }
  });

  it.each(['serial:LFT', 'parallel:WCS'])('%s schedules every Patterson instance feasibly', (method) => {
    expect(projects.patterson.filter((project) => !isFeasible(project, solve(project, method).starts))).toEqual([]);
  });
});
