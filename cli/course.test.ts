import { expect, test } from 'vitest';
import { builtProgram } from './testing/program';

const { run, json } = builtProgram({
  'task.csv': 'id,duration,predecessors,Crew\ncapacity,,,1\nA,1,,1\nB,2,,1\n',
  'answers.csv': 'student,A,B\ns1,0,1\ns2,0,0\ns3,0,\n',
});

test('questions writes a category for each kind', () => {
  const { status, stdout } = run(
    'questions',
    'bank.xml',
    '--count',
    '2',
    '--level',
    '1',
    '--kinds',
    'parallel,critical-path',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Parallel scheme, LFT, level 1: 2 questions.*\nCritical path method, level 1: 2 questions/);
});

test('mark names the bad rows and marks the rest', () => {
  const args = ['mark', 'task.csv', 'answers.csv', '--method', 'serial:SPT'];
  expect(json(...args).students.map(({ score }) => score)).toEqual([2, 1]);
  expect(run(...args)).toMatchObject({ status: 0, stderr: 'answers.csv: row 4 (s3): There is no start for "B".\n' });
});

test.each([
  [['questions', 'task.csv'], 'must end in .xml'],
  [['questions', 'bank.xml', '--kinds', 'essay'], 'serial, parallel, backward, critical-path, lags'],
  [['mark', 'task.csv', 'answers.csv', '--out', 'answers.csv'], 'would overwrite'],
  [['mark', 'task.csv', 'answers.csv', '--method', 'backward:serial:LFT'], 'Only a forward pass'],
])('refuses %j', (args, message) => {
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
