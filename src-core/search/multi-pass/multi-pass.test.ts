import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sumOf } from '../../numbers';
import { chapterExample } from '../../project/chapter-example';
import { isFeasible } from '../../schedule/feasibility';
import { SCHEMES } from '../../sgs/stage';
import { readSet } from '../../testing/benchmarks';
import { isActiveByPeriod } from '../../testing/by-period';
import { hasInstances } from '../../testing/instances';
import { randomProjects } from '../../testing/projects';
import { watchSearch } from '../../testing/watch-search';
import { solve } from '../solve';
import { CONVEX_RULES, scaledKeys } from './convex';
import { ruleSequence } from './multi-rule';

const forAll = (check) => fc.assert(fc.property(randomProjects(), check));

describe.each(SCHEMES)('with the %s scheme', (scheme) => {
  test('multi-rule makes the single pass of each rule in turn, and keeps the best', () => {
    forAll((project) => {
      const { reports, makespan, schedules } = watchSearch(project, `multi-rule:${scheme}`);
      const { passes } = reports.at(-1);
      expect(passes.map(({ rule }) => rule)).toEqual(ruleSequence(scheme).slice(0, schedules));
      for (const { rule, starts } of passes) expect(starts).toEqual(solve(project, `${scheme}:${rule}`).starts);
      expect(makespan).toBe(Math.min(...passes.map((pass) => pass.makespan)));
    });
  });

  test('a convex combination starts with each rule alone, and its weights add up to 1', () => {
    forAll((project) => {
      watchSearch(project, `convex:${scheme}`, { schedules: 12 }).reports.forEach(({ recent, starts }, pass) => {
        const { weights } = recent.at(-1);
        expect(sumOf(weights, Math.abs)).toBeCloseTo(1);
        expect(sumOf(weights, Number)).toBeCloseTo(1);
        if (CONVEX_RULES[pass]) expect(starts).toEqual(solve(project, `${scheme}:${CONVEX_RULES[pass]}`).starts);
      });
    });
  });

  test('forward-backward counts each pass, and reports an active schedule as short as any of them', () => {
    forAll((project) => {
      const { reports, starts, makespan, schedules } = watchSearch(project, `fb:${scheme}:SPT`);
      const passes = reports.map((report) => report.passes.at(-1));
      expect(schedules).toBe(passes.length);
      for (const pass of passes) expect(isFeasible(project, pass.starts)).toBe(true);
      expect(makespan).toBe(Math.min(...passes.map((pass) => pass.makespan)));
      expect(isActiveByPeriod(project, starts)).toBe(true);
    });
  });
});

test('scaling gives 0 to the most urgent activity, for min and max rules alike', () => {
  expect([...scaledKeys(chapterExample, 'LFT')]).toEqual([3 / 6, 0, 5 / 6, 2 / 6, 1, 1]);
  expect([...scaledKeys(chapterExample, 'MTS')]).toEqual([0, 0, 0.5, 0.5, 1, 1]);
});

test('serial forward-backward slides bars only right, then only left, and never lengthens a schedule', () => {
  forAll((project) => {
    const passes = watchSearch(project, 'fb:serial:SPT').reports.map((report) => report.passes.at(-1));
    passes.slice(1).forEach(({ direction, starts, makespan }, before) => {
      expect(direction).toBe(before % 2 === 0 ? 'backward' : 'forward');
      expect(makespan).toBeLessThanOrEqual(passes[before].makespan);
      const sign = direction === 'backward' ? 1 : -1;
      expect(starts.every((start, j) => sign * (start - passes[before].starts[j]) >= 0)).toBe(true);
    });
  });
});

test.skipIf(!hasInstances('j30'))('on j30 each method beats the single LFT pass of its scheme', async () => {
  const projects = (await readSet('j30')).filter((_, place) => place % 8 === 0);
  const total = (method) => sumOf(projects, (project) => solve(project, method, { schedules: 50 }).makespan);
  for (const scheme of SCHEMES) {
    for (const method of [`multi-rule:${scheme}`, `convex:${scheme}`, `fb:${scheme}:LFT`]) {
      expect(total(method), method).toBeLessThan(total(`${scheme}:LFT`));
    }
  }
});
