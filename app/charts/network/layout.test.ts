import { randomProjects } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutChains } from './chains';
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

test('chains of one length get a row each, whatever the order of their activities', () => {
  const layout = layOutChains([[3], [], [1], []]);
  expect(layout?.nodes.map(({ x, y }) => [x, y])).toEqual([
    [2, 1],
    [1, 0],
    [2, 0],
    [1, 1],
    [0, 0.5],
    [3, 0.5],
  ]);
  expect(layout?.arcs.map(({ from, to }) => `${from}${to}`)).toEqual(['30', '41', '12', '43', '05', '25']);
  for (const other of [
    [[], [0], []],
    [[], [0], [0]],
    [[], [], [0, 1]],
  ])
    expect(layOutChains(other)).toBeUndefined();
});
