import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomLinkedProjects } from '../testing/projects';
import { indicators } from './indicators';
import { distanceBetween } from './links';
import { redundantArcs } from './redundant-arcs';

const arcsOf = ({ activities }) => activities.flatMap(({ successors }, from) => successors.map((to) => ({ from, to })));

function longestPath(project, arcs, start, end) {
  if (start === end) return 0;
  const lengths = arcs
    .filter(({ from }) => from === start)
    .map(({ to }) => distanceBetween(project, start, to) + longestPath(project, arcs, to, end));
  return Math.max(...lengths);
}

test('with lags, an arc is redundant exactly if the other arcs imply its distance', () => {
  fc.assert(
    fc.property(randomLinkedProjects({ activities: 9 }), (project) => {
      const arcs = arcsOf(project);
      const isImplied = ({ from, to }, by) => longestPath(project, by, from, to) >= distanceBetween(project, from, to);
      const redundant = arcs.filter((arc) =>
        isImplied(
          arc,
          arcs.filter((other) => other !== arc),
        ),
      );
      expect(redundantArcs(project)).toEqual(redundant);
      const kept = arcs.filter((arc) => !redundant.includes(arc));
      expect(redundant.filter((arc) => !isImplied(arc, kept))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test('several links between two activities count as one arc', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), (project) => {
      expect(indicators(project).networkComplexity).toBe(arcsOf(project).length / project.activities.length);
    }),
  );
});
