import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCycle } from '../../project/graph';
import { isFeasible } from '../../schedule/feasibility';
import { leftJustify } from '../../schedule/left-justify';
import { randomProjects, smallProject } from '../../testing/projects';
import { Search } from '../search';
import { scheduleScheme } from './schedule-scheme';
import { canOverlap, endsOf, PARALLEL, pairIn, pairOf, relationIn } from './schedule-scheme-relations';

const pairsOf = (scheme, parallel) =>
  scheme
    .filter((entry) => (relationIn(entry) === PARALLEL) === parallel)
    .map((entry) => endsOf(pairIn(entry), relationIn(entry)));

function expectValid(project, scheme) {
  const predecessors = project.activities.map((activity) => [...activity.predecessors]);
  for (const [from, to] of pairsOf(scheme, false)) predecessors[to].push(from);
  expect(findCycle(predecessors)).toBeUndefined();
  expect(pairsOf(scheme, true).every(([a, b]) => canOverlap(project, a, b))).toBe(true);
  expect(scheme.map(pairIn)).toEqual([...new Set(scheme.map(pairIn))].sort((a, b) => a - b));
}

describe('schedule schemes', () => {
  it.each(['critical', 'any'])(
    'stay valid under %s moves, which can be undone, and keep their conjunctions',
    (operator) => {
      fc.assert(
        fc.property(randomProjects({ activities: 9 }), fc.nat(), (project, seed) => {
          const search = new Search(project, { seed });
          const schemes = scheduleScheme.open(search, 'serial');
          const scheme = schemes.create();
          for (let step = 0; step < 12; step++) {
            schemes.evaluate(scheme);
            const starts = [...schemes.starts];
            expect(isFeasible(project, starts)).toBe(true);
            for (const [from, to] of pairsOf(scheme, false)) {
              expect(starts[to]).toBeGreaterThanOrEqual(starts[from] + project.activities[from].duration);
            }
            schemes.focus(starts);
            const before = [...scheme];
            for (const move of step % 4 === 3 ? schemes.moves(scheme, operator) : []) {
              const back = schemes.apply(scheme, move);
              expect(scheme).not.toEqual(before);
              expectValid(project, scheme);
              schemes.apply(scheme, back);
              expect(scheme).toEqual(before);
            }
            const move = schemes.randomMove(scheme, operator);
            if (move) schemes.apply(scheme, move);
            expectValid(project, scheme);
          }
          expect(leftJustify(project, search.starts)).toEqual(search.starts);
        }),
        { numRuns: 40 },
      );
    },
  );

  it('let a parallel activity go ahead of a more urgent one', () => {
    const project = smallProject(
      [2],
      [
        ['a', 4, [1]],
        ['b', 3, [1]],
        ['c', 2, [1]],
      ],
    );
    const schemes = scheduleScheme.open(new Search(project, { seed: 1 }), 'serial');
    const scheme = [];
    schemes.evaluate(scheme);
    expect([...schemes.starts]).toEqual([0, 0, 3]);
    schemes.apply(scheme, { operator: 'any', first: pairOf(0, 2), second: PARALLEL });
    schemes.evaluate(scheme);
    expect([...schemes.starts]).toEqual([0, 2, 0]);
    expect(schemes.genes(scheme)).toEqual([{ text: 'a ∥ c' }]);
  });
});
