import { expect, test } from 'vitest';
import { runStudy } from './study';
import { FIRST_REPORT, rowsOf, STUDY } from './study-design';

const [LFT, RANDOM, REGRET, GENETIC, OPTIMUM] = [0, 1, 2, 3, 4];

test.each(STUDY.seeds)('under seed %i the study shows what its lesson says', { timeout: 60_000 }, (seed) => {
  const rows = (change = {}) => rowsOf(runStudy(seed), { ...FIRST_REPORT, ...change });
  const means = (change = {}) => rows(change).map(({ mean }) => mean);
  expect(rows()[OPTIMUM]).toEqual({ title: 'Proven optimum', mean: 0, margin: 0 });
  for (const [method, mean] of means({ reference: 'criticalPath' }).entries())
    expect(mean).toBeGreaterThan(means()[method] + 20);

  const [least, middle, most] = STUDY.budgets.map((_, budget) => means({ budget }));
  for (const method of [RANDOM, REGRET, GENETIC]) {
    expect(least[LFT]).toBeLessThan(least[method]);
    expect(most[LFT]).toBeGreaterThan(most[method]);
  }
  expect(most[LFT]).toBe(least[LFT]);
  expect(least[GENETIC]).toBe(least[REGRET]);
  for (const later of [middle, most]) expect(later[GENETIC]).toBeGreaterThanOrEqual(later[REGRET]);

  const [few, all] = [rows({ projects: STUDY.fewProjects }), rows()];
  for (const method of [LFT, RANDOM, REGRET, GENETIC]) expect(all[method].margin).toBeLessThan(few[method].margin);
  for (const { [REGRET]: regret, [GENETIC]: genetic } of [few, all])
    expect(Math.abs(genetic.mean - regret.mean)).toBeLessThan(genetic.margin + regret.margin);
});
