import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacitySpans, indicators } from '../indicators';
import { redundantArcs } from '../redundant-arcs';
import { generateProject } from './generate';

const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);

describe('the generator', () => {
  it('meets any possible request as nearly as whole numbers allow', () => {
    const requests = fc.record({
      activities: fc.integer({ min: 1, max: 40 }),
      resources: fc.integer({ min: 1, max: 6 }),
      density: share,
      resourceFactor: share,
      resourceStrength: share,
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(requests, ({ density, ...settings }) => {
        const { activities, resources, resourceFactor, resourceStrength } = settings;
        const networkComplexity = Math.round(density ** 2 * Math.floor(activities ** 2 / 4)) / activities;
        const project = generateProject({ ...settings, networkComplexity });
        const reached = indicators(project);
        expect([project.activities.length, project.resources.length]).toEqual([activities, resources]);
        expect(reached.networkComplexity).toBe(networkComplexity);
        expect(redundantArcs(project)).toEqual([]);
        expect(Math.abs(reached.resourceFactor - resourceFactor) * activities * resources).toBeLessThan(0.501);
        capacitySpans(project).forEach(({ largestDemand, earlyStartPeak }, k) => {
          const exact = largestDemand + resourceStrength * (earlyStartPeak - largestDemand);
          expect(Math.abs(project.resources[k].capacity - Math.max(1, exact))).toBeLessThan(0.501);
        });
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    [120, 1.8, 0.25, 0.2],
    [120, 30, 1, 0.5],
    [3000, 2.1, 0.75, 0.1],
    [5000, 6, 0.5, 0.7],
  ])(
    'hits the indicators at %d activities and complexity %d',
    (activities, networkComplexity, resourceFactor, resourceStrength) => {
      const project = generateProject({ activities, networkComplexity, resourceFactor, resourceStrength });
      expect(indicators(project)).toMatchObject({ networkComplexity, resourceFactor });
      expect(Math.abs(indicators(project).resourceStrength - resourceStrength)).toBeLessThan(0.02);
      expect(redundantArcs(project)).toEqual([]);
    },
  );

  it('draws durations and demands from their whole ranges', () => {
    const { activities } = generateProject({ minDuration: 4, maxDuration: 6, minDemand: 7, maxDemand: 8 });
    expect(new Set(activities.map(({ duration }) => duration))).toEqual(new Set([4, 5, 6]));
    expect(new Set(activities.flatMap(({ demands }) => demands))).toEqual(new Set([0, 7, 8]));
  });

  it('gives one project for a seed, and changes only capacities with the resource strength', () => {
    expect(generateProject({ seed: 7 })).toEqual(generateProject({ seed: 7 }));
    expect(generateProject({ seed: 7 }).activities).not.toEqual(generateProject({ seed: 8 }).activities);
    expect(generateProject({ resourceStrength: 1 }).activities).toEqual(generateProject().activities);
  });

  it.each([
    [{ activities: 5001 }, 'from 1 to 5,000'],
    [{ activities: Number.NaN }, 'number of activities must be a whole number'],
    [{ activities: 4, networkComplexity: 1.5 }, 'can be 1 at most: further arcs would be redundant'],
    [{ activities: 5000, networkComplexity: 41 }, 'can be 40 at most: the limit is 200,000 arcs'],
    [{ resourceFactor: 1.2 }, 'resource factor must be a number from 0 to 1'],
    [{ minDuration: 11 }, 'shortest duration, 11, is above the longest duration, 10'],
    [{ minDemand: 900_000, maxDemand: 900_000 }, 'Lower the demands'],
  ])('refuses %o', (settings, message) => expect(() => generateProject(settings)).toThrow(message));
});

it('gives the asked shares of link types, lags and release times to the same network', () => {
  const { activities } = generateProject({
    activities: 40,
    typeShare: 0.5,
    lagShare: 0.4,
    minLag: -1,
    maxLag: 1,
    releaseShare: 0.25,
  });
  const links = activities.flatMap((activity) => activity.links ?? []);
  const lags = links.flatMap(({ lag }) => lag || []);
  expect(['SS', 'FF', 'SF'].map((wanted) => links.filter(({ type }) => type === wanted).length)).toEqual([10, 10, 10]);
  expect([lags.length, Math.min(...lags), Math.max(...lags)]).toEqual([24, -1, 1]);
  expect(activities.filter(({ release }) => release >= 1 && release <= 20)).toHaveLength(10);
  expect(activities).toMatchObject(generateProject({ activities: 40 }).activities);
  expect(() => generateProject({ lagShare: 1, minLag: 0, maxLag: 0 })).toThrow('range of lags');
});
