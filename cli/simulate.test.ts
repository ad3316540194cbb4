import { CHAPTER_RCP } from '@core/testing/sample-files';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const HEADINGS = 'id,optimistic,most likely,pessimistic,predecessors,Crew\n';
const { run, json } = builtProgram({
  'chapter.rcp': CHAPTER_RCP,
  'set.zip': zipSync({ 'a.rcp': strToU8(CHAPTER_RCP), 'bad.rcp': strToU8('?'), 'c.rcp': strToU8(CHAPTER_RCP) }),
  'estimates.csv': `${HEADINGS}A,2,5,14,,1\nB,1,4,7,,1\n`,
  'disorder.csv': `${HEADINGS}A,2,5,14,,1\nB,5,4,7,,1\n`,
});

it('gives the same result on any number of threads, and skips a bad file', () => {
  const args = ['simulate', 'chapter.rcp', 'set.zip', '--replications', '900', '--deadline', '18', '--seed', '4'];
  const alone = json(...args);
  expect(json(...args, '--jobs', '3')).toEqual(alone);
  expect(alone.summary).toMatchObject({ instances: 3, skipped: [{ file: 'set.zip/bad.rcp' }] });
  const [{ mean, criticalPath, percentiles }] = alone.instances;
  expect(Object.keys(percentiles)).toEqual(['50', '80', '90', '95']);
  expect(alone.summary.meanPercentAboveCriticalPath).toBeCloseTo((100 * (mean - criticalPath)) / criticalPath, 9);
});

it('prints the four answers for a table with estimates', () => {
  const { stdout } = run('simulate', 'estimates.csv', '--capacity', 'Crew=1', '--deadline', '8');
  expect(stdout).toMatch(/^Plan with mean durations +10\.00$/m);
  expect(stdout).toMatch(/^Textbook PERT +6\.00 +2\.00 +84\.1%$/m);
  expect(stdout).toMatch(/^A +100\.0% +100\.0% /m);
});

it.each([
  [['disorder.csv', '--capacity', '1'], /^disorder\.csv: .*line 3.* order/i],
  [['chapter.rcp', '--distribution', 'pert'], /^chapter\.rcp: .*needs three-point estimates/],
  [['chapter.rcp', '--replications', '2.5'], /--replications .* whole number/],
])('refuses %j', (args, message) => {
  expect(run('simulate', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
