import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sumOf } from '../../numbers';
import { lowerBounds } from '../../schedule/lower-bounds';
import { exhaustiveOptimum } from '../../testing/exhaustive';
import { rescaled, smallProject } from '../../testing/projects';
import { allSchedules, crowdedProjects } from '../../testing/small-schedules';
import { Search } from '../search';
import { Bottlenecks } from './bottlenecks';

function relax(project) {
  const search = new Search(project, { seed: 1 });
  const bottlenecks = new Bottlenecks(search);
  for (const _ of bottlenecks.relax());
  return { lowerBound: search.lowerBound, resources: bottlenecks.resources };
}

test('no schedule overloads a surrogate resource, or beats its bound', () => {
  let raised = 0;
  fc.assert(
    fc.property(crowdedProjects, (project) => {
      const optimum = exhaustiveOptimum(project);
      const { lowerBound, resources } = relax(project);
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      if (lowerBound > lowerBounds(project).best) raised++;
      for (const starts of allSchedules(project, optimum)) {
        const runs = (j, time) => starts[j] <= time && time < starts[j] + project.activities[j].duration;
        const useAt = (time, demands) => sumOf(starts.keys(), (j) => (runs(j, time) ? demands[j] : 0));
        const fits = ({ demands, capacity }) => starts.every((time) => useAt(time, demands) <= capacity);
        expect(resources.every(fits)).toBe(true);
      }
    }),
    { numRuns: 100 },
  );
  expect(raised).toBeGreaterThan(5);
});

test('counts the capacity that no set of activities can use', () => {
  // Only two of the five fit at once, so 20 periods of work take 10. The plain workload bound is 8.
  const project = smallProject(
    [5],
    [1, 2, 3, 4, 5].map((j) => [`a${j}`, 4, [2]]),
  );
  expect(relax(project).lowerBound).toBe(10);
  expect(relax(rescaled(project, 100_000)).lowerBound).toBe(1_000_000);
});
