import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isFeasible } from '../../schedule/feasibility';
import { randomProjects, smallProject } from '../../testing/projects';
import { Search } from '../search';
import { shiftVector } from './shift-vector';

describe('shift vectors', () => {
  it('pay for overuse, count decoding and repair, and report only the repaired schedule', () => {
    const project = smallProject(
      [4],
      [
        ['a', 3, [3]],
        ['b', 2, [3]],
      ],
    );
    const search = new Search(project, { seed: 1 });
    // Both start at 0: three periods long, and half the capacity too much for two periods.
    expect(shiftVector.open(search, 'serial').evaluate(Float64Array.of(0, 0))).toBe(3 + 4 * 0.5 * 2);
    expect(search).toMatchObject({ schedules: 2, makespan: 5, starts: [0, 3] });
    expect(shiftVector.open(search, 'serial').evaluate(Float64Array.of(0, 4))).toBe(6);
  });

  it('stay whole and non-negative under moves, which can be undone, and repair to feasible schedules', () => {
    fc.assert(
      fc.property(randomProjects({ duration: 40 }), fc.nat(), (project, seed) => {
        const vectors = shiftVector.open(new Search(project, { seed }), 'serial');
        const shifts = vectors.create();
        for (let step = 0; step < 10; step++) {
          const before = shifts.slice();
          const move = vectors.randomMove(shifts, 'change');
          expect([...vectors.moves(shifts, 'change')]).toContainEqual(move);
          vectors.apply(shifts, vectors.apply(shifts, move));
          expect(shifts).toEqual(before);
          vectors.apply(shifts, move);
          expect(shifts).not.toEqual(before);
          expect(shifts.every((shift) => Number.isInteger(shift) && shift >= 0)).toBe(true);
          vectors.evaluate(shifts);
          expect(isFeasible(project, [...vectors.starts])).toBe(true);
        }
      }),
      { numRuns: 40 },
    );
  });
});
