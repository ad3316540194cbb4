import { CHAPTER_RCP } from '@core/testing/sample-files';
import { expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const { run, json } = builtProgram({ 'chapter.rcp': CHAPTER_RCP });

it('solves by a formula, and names it in its one spelling', () => {
  expect(json('solve', 'chapter.rcp', '--method', 'parallel:min:ls+p,max(min(work,9))')).toMatchObject({
    method: 'parallel:min(LS + duration),max(min(work, 9))',
    makespan: 13,
  });
});

it('puts carets under a mistake', () => {
  const { status, stderr } = run('solve', 'chapter.rcp', '--method', 'serial:min(LF + duraton)');
  expect(status).toBe(2);
  expect(stderr.split('\n')).toEqual([
    'Formula, character 10: There is no name "duraton". Did you mean duration?',
    '  min(LF + duraton)',
    '           ^^^^^^^',
    '',
  ]);
});
