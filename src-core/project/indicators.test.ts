import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBounds, readSet } from '../testing/benchmarks';
import { hasInstances } from '../testing/instances';
import { randomProjects, smallProject } from '../testing/projects';
import { chapterExample } from './chapter-example';
import { indicators } from './indicators';
import { redundantArcs } from './redundant-arcs';

describe('indicators', () => {
  it("describes the chapter's example", () => {
    // Six of 15 pairs are ordered. Activities 3 and 4 overlap in the early-start schedule, for a peak of 8.
    expect(indicators(chapterExample)).toEqual({
      networkComplexity: 4 / 6,
      orderStrength: 6 / 15,
      resourceFactor: 1,
      resourceStrength: 0,
    });
  });

  it('does not count an activity as running at its finish', () => {
    const rows = [
      ['a', 1_000_000, [2]],
      ['b', 1_000_000, [2]],
      ['c', 5, [3], 'a b'],
    ];
    expect(indicators(smallProject([3], rows)).resourceStrength).toBe(0);
    expect(indicators(smallProject([4], rows)).resourceStrength).toBe(1);
  });

  it('has a value for one activity without resources', () => {
    expect(Object.values(indicators(smallProject([], [['a', 1, []]])))).toEqual([0, 0, 0, 1]);
  });

  it.skipIf(!hasInstances('j30', 'j60', 'j120', 'bounds.csv')).each(['j30', 'j60', 'j120'])(
    'agrees with the published figures of %s',
    { timeout: 60_000 },
    async (set) => {
      const bounds = readBounds();
      const differences = (await readSet(set)).flatMap((project) =>
        ['networkComplexity', 'resourceFactor', 'resourceStrength']
          .filter((key) => !(Math.abs(indicators(project)[key] - bounds.get(project.name)[key]) < 0.000501))
          .map((key) => `${project.name} ${key}`),
      );
      // The published row of this one instance does not follow from its file.
      expect(differences).toEqual(set === 'j30' ? ['j3017_4 resourceFactor', 'j3017_4 resourceStrength'] : []);
    },
  );
});

describe('redundant arcs', () => {
  it('are exactly those with a longer path beside them', () => {
    fc.assert(
      fc.property(randomProjects(), (project) => {
        const next = (j) => project.activities[j].successors;
        const leads = (from, to) => next(from).some((via) => via === to || leads(via, to));
        const expected = project.activities.flatMap(({ successors }, from) =>
          successors.filter((to) => successors.some((via) => leads(via, to))).map((to) => ({ from, to })),
        );
        expect(redundantArcs(project)).toEqual(expected);
      }),
    );
  });
});
