import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { InputError } from '../input-error';
import { chapterExample } from '../project/chapter-example';
import { createProject, toProjectData } from '../project/project';
import { isFeasible } from '../schedule/feasibility';
import { solve } from '../search/solve';
import { exhaustiveOptimum } from '../testing/exhaustive';
import { randomLinkedProjects, randomProjects, rescaled, smallProject } from '../testing/projects';
import { writableFormatOf, writeProject } from './write';

const highs = await loadHighs();

// The presolve of HiGHS 1.15.1 breaks a row of one of these models, and then rejects its own solution.
const OPTIONS = { mip_rel_gap: 0, presolve: 'off' };

/** The objective value, and the schedule that the variables spell. */
function solveModel(project) {
  const { Status, ObjectiveValue, Columns } = highs.solve(writeProject(project, 'lp'), OPTIONS);
  expect(Status).toBe('Optimal');
  const chosen = Object.keys(Columns).filter((name) => Columns[name].Primal > 0.5);
  const finishes = new Map(chosen.map((name) => name.split('_').slice(1).map(Number)));
  const starts = project.activities.map(({ duration }, j) => finishes.get(j + 1) - duration);
  expect(isFeasible(project, starts)).toBe(true);
  return Math.abs(Number(ObjectiveValue.toFixed(4)));
}

const withActivities = (project, change) => {
  const data = toProjectData(project);
  return createProject({ ...data, activities: data.activities.map((old) => ({ ...old, ...change(old) })) });
};

describe('the 0-1 model', () => {
  it('has the optimum that exact proves', { timeout: 60_000 }, () => {
    fc.assert(
      fc.property(randomProjects({ activities: 7, duration: 4 }), (project) => {
        expect(solve(project, 'exact')).toMatchObject({ optimal: true, makespan: solveModel(project) });
      }),
      { seed: 1969 },
    );
  });

  it('has the optimum of links and release times, in the unit of the project', { timeout: 60_000 }, () => {
    fc.assert(
      fc.property(
        randomLinkedProjects({ activities: 5, duration: 3 }),
        fc.constantFrom(1, 0.25, 3),
        (project, scale) => {
          expect(solveModel(rescaled(project, scale, 0.5))).toBe(exhaustiveOptimum(project) * scale);
        },
      ),
      { seed: 1969 },
    );
  });

  it('is written for the ending .lp', () => {
    expect(solveModel(chapterExample)).toBe(13);
    expect(writableFormatOf('Model.LP').id).toBe('lp');
  });

  it('takes a project of milestones without resources', () => {
    expect(
      solveModel(
        smallProject(
          [],
          [
            ['a', 0, []],
            ['b', 0, [], 'a'],
          ],
        ),
      ),
    ).toBe(0);
  });

  it('does not grow with a common factor of the durations', () => {
    const inMinutes = withActivities(chapterExample, ({ duration }) => ({ duration: 480 * duration }));
    const mentions = (project) => writeProject(project, 'lp').match(/x_\d/g).length;
    expect(mentions(inMinutes)).toBe(mentions(chapterExample));
    expect(solveModel(inMinutes)).toBe(480 * 13);
  });

  it("keeps users' text inside short comments", () => {
    const named = withActivities(chapterExample, () => ({ name: `é\u2028End *\\ x_1_3 >= 2 ${'工'.repeat(80)}` }));
    const lines = (project) => writeProject(project, 'lp').split('\n');
    const model = (project) => lines(project).filter((line) => !line.startsWith('\\'));
    expect(model({ ...named, name: 'a\nEnd\r\n' })).toEqual(model(chapterExample));
    for (const line of lines(named)) expect(line).toMatch(/^[ -~]{0,100}$/);
  });

  it('is refused when long durations make it too large', () => {
    const long = smallProject(
      [1],
      [
        ['a', 1_000_000, [1]],
        ['b', 999_999, [1]],
      ],
    );
    expect(() => writeProject(long, 'lp')).toThrow(InputError);
    expect(() => writeProject(long, 'lp')).toThrow(/too large.*coarser time unit/);
  });
});
