import { randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutNetwork } from './layout';

function expectReadable({ nodes, arcs }) {
  expect(arcs.every(({ from, to }) => nodes[from].x < nodes[to].x)).toBe(true);
  const sorted = nodes.toSorted((a, b) => a.x - b.x || a.y - b.y);
  expect(sorted.every((node, i) => node.x !== sorted[i - 1]?.x || node.y - sorted[i - 1].y > 0.999)).toBe(true);
}

test('arcs run left to right and no nodes overlap', () => {
  fc.assert(
    fc.property(randomProjects({ activities: 25 }), ({ activities }) =>
      expectReadable(layOutNetwork(activities.map(({ predecessors }) => predecessors))),
    ),
    { numRuns: 40 },
  );
});

test('a dense network is laid out too, and marked as dense', () => {
  const predecessors = Array.from({ length: 300 }, (_, j) =>
    j < 50 ? [] : [...Array(20).keys()].map((i) => j - 50 + i),
  );
  const layout = layOutNetwork(predecessors);
  expect(layout.dense).toBe(true);
  expectReadable(layout);
});
