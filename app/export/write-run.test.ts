import { chapterExample } from '@core/project/chapter-example';
import { createProject } from '@core/project/project';
import { expect, test } from 'vitest';
import { stageTable, writeRun } from './write-run';

const pass = { scheme: 'serial', rule: 'LFT' };
const name = '50% & $x\n\\input';
const awkward = createProject({
  name,
  resources: [{ name, capacity: 1_000_000 }],
  activities: [{ id: '%&', name, duration: 1_000_000, demands: [1_000_000], predecessors: [] }],
});

test('the stage table has a row a stage, and the clock only in the parallel scheme', () => {
  const { rows } = stageTable(chapterExample, pass);
  expect(rows).toHaveLength(6);
  expect(rows[0]).toEqual([1, '{1, 2}', '2', 0, 4]);
  expect(stageTable(chapterExample, { ...pass, scheme: 'parallel' }).rows[0]).toEqual([1, 0, '{1, 2}', '2', 0, 4]);
});

test('the pictures hold every node, arc, bar and block', () => {
  const count = (what, pattern) => writeRun(chapterExample, pass, what).text.match(pattern).length;
  expect(count('network', / rectangle /g)).toBe(8);
  expect(count('network', /controls/g)).toBe(8);
  expect(count('schedule', / rectangle /g)).toBe(12);
});

test.each(['network', 'schedule', 'latex'])('%s keeps names as text and coordinates on the page', (what) => {
  const body = writeRun(awkward, pass, what).text.replace(/^%.*\n/gm, '');
  expect(body).toContain('\\%\\&');
  expect(body).not.toMatch(/\\input|[^\\]%|NaN|[(,]\d{3,}[.,)]/);
});
