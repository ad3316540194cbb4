import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { criticalPath } from '../project/critical-path';
import { createProject, idsOf, toProjectData } from '../project/project';
import { choicesOf, runPass, startsOf } from '../rules/pass';
import { RULES } from '../rules/registry';
import { isFeasible } from '../schedule/feasibility';
import { lowerBounds } from '../schedule/lower-bounds';
import { makespanOf } from '../schedule/schedule';
import { isActiveByPeriod, isFeasibleByPeriod, isNonDelayByPeriod } from '../testing/by-period';
import { randomProjects } from '../testing/projects';
import { SCHEMES } from './stage';

const schedule = (project, pass) => startsOf(project, runPass(project, pass));

function changed(project, change, resources = project.resources) {
  const { name, activities } = toProjectData(project);
  return createProject({ name, resources, activities: activities.map((row) => ({ ...row, ...change(row) })) });
}

describe.each(SCHEMES)('the %s scheme, under every rule', (scheme) => {
  const passes = RULES.filter(({ schemes }) => schemes.includes(scheme)).map(({ id }) => ({ scheme, rule: id }));
  const always = (check) =>
    fc.assert(
      fc.property(randomProjects(), (project) => {
        for (const pass of passes) check(project, schedule(project, pass), pass);
      }),
    );

  it('is feasible, and never beats the lower bound', () =>
    always((project, starts) => {
      expect(isFeasible(project, starts) && isFeasibleByPeriod(project, starts)).toBe(true);
      expect(makespanOf(project, starts)).toBeGreaterThanOrEqual(lowerBounds(project).best);
    }));

  it(`is ${scheme === 'serial' ? 'active' : 'non-delay'}`, () =>
    always((project, starts) => {
      expect((scheme === 'serial' ? isActiveByPeriod : isNonDelayByPeriod)(project, starts)).toBe(true);
    }));

  it('reaches the critical path without resource limits', () =>
    always((project, _, pass) => {
      const ample = project.resources.map(({ name }) => ({ name, capacity: 1000 }));
      const unlimited = changed(project, () => ({}), ample);
      expect(makespanOf(unlimited, schedule(unlimited, pass))).toBe(criticalPath(project).length);
    }));

  it('scales with the durations', () =>
    always((project, starts, pass) => {
      const scaled = changed(project, ({ duration }) => ({ duration: duration * 100_000 }));
      expect(schedule(scaled, pass)).toEqual(starts.map((start) => start * 100_000));
    }));

  it('is rebuilt by the list of its own choices', () =>
    always((project, starts, pass) => {
      const list = idsOf(project, choicesOf([...runPass(project, pass)]));
      expect(schedule(project, { scheme: 'serial', rule: 'LFT', list })).toEqual(starts);
    }));
});

it('the feasibility check agrees with a count per period on any start times', () => {
  const anyStarts = fc.array(fc.nat(12), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(randomProjects({ activities: 5 }), anyStarts, (project, starts) => {
      expect(isFeasible(project, starts)).toBe(isFeasibleByPeriod(project, starts));
    }),
  );
});
