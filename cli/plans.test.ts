import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const { run, json } = builtProgram({
  'news.gan': readFileSync(new URL('../src-core/formats/fixtures/real-world/newsletter.gan', import.meta.url)),
});

it('writes a levelled plan that starts on its own date, and keeps its schedule without the capacities', () => {
  const levelled = json('solve', 'news.gan', '--out', 'levelled.xml');
  expect(levelled).toMatchObject({ makespan: 10, criticalPath: 8 });
  const back = json('solve', 'levelled.xml', '--capacity', 'Editor=9,Designer=9');
  expect(back.activities).toEqual(levelled.activities);
  expect(back.notes[0]).toContain('2025-03-03');
});

it('converts to a plan with another start date, and refuses an --out that is no plan', () => {
  expect(run('convert', 'news.gan', 'news.xml', '--start-date', '2026-06-03').status).toBe(0);
  expect(json('solve', 'news.xml')).toMatchObject({
    criticalPath: 8,
    notes: expect.arrayContaining([expect.stringContaining('2026-06-03')]),
  });
  for (const out of ['news.xml', 'a.csv']) expect(run('solve', 'news.xml', '--out', out).status).toBe(2);
});
