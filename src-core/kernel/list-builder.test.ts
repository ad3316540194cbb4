import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../random';
import { randomProjects } from '../testing/projects';
import { flatten } from './flat-project';
import { ListBuilder } from './list-builder';

test('a picker is offered exactly the activities whose predecessors are listed, also within a segment', () => {
  fc.assert(
    fc.property(randomProjects(), fc.nat(), (project, seed) => {
      const random = new Random(seed);
      const builder = new ListBuilder(flatten(project));
      const pickerFor = (activities) => {
        const left = new Set(activities);
        return ({ eligible, eligibleCount, decisions }) => {
          const ready = [...left].filter((j) => project.activities[j].predecessors.every((i) => !left.has(i)));
          expect([...eligible.subarray(0, eligibleCount)].sort()).toEqual(ready.sort());
          expect(decisions).toBe(activities.length - left.size);
          const place = random.below(eligibleCount);
          left.delete(eligible[place]);
          return place;
        };
      };
      const list = builder.build(pickerFor(project.topologicalOrder));
      const from = random.below(list.length);
      const segment = list.subarray(from, random.between(from, list.length));
      builder.reorder(pickerFor([...segment]), segment);
      expect([...list].sort()).toEqual([...project.topologicalOrder].sort());
    }),
  );
});
