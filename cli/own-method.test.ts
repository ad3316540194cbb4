import { writeProject } from '@core/formats/write';
import { generateProject } from '@core/project/generator/generate';
import { expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const tight = (activities) =>
  writeProject(generateProject({ activities, resourceFactor: 1, resourceStrength: 0.1 }), 'rcp');

const { run } = builtProgram({
  'a.rcp': tight(30),
  'b.rcp': tight(31),
  'loud.mjs': `export const parameters = { word: ['hello', 'bye'] };
console.log('loaded');
export default function ({ project, parameters, serial, randomList }) {
  console.log(parameters.word);
  if (project.activities.length === 31) project.nothing();
  for (;;) serial(randomList());
}`,
  'stuck.mjs': "export default ({ serial }) => { serial('LFT'); for (;;); };",
  'typo.mjs': 'export default function () {\n  const = 3;\n}',
  'exit.mjs': 'export default () => process.exit();',
  'named.mjs': 'export function anneal() {}',
});

it('keeps what a method prints out of the JSON', () => {
  const { stdout, stderr } = run('solve', 'a.rcp', '-m', 'loud.mjs', '--set', 'word=bye', '--schedules', '9', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ method: 'loud.mjs', schedules: 9 });
  expect(stderr).toBe('loaded\nbye\n');
});

it('names the instance and the line of a failure, on threads too', () => {
  const failure = 'b.rcp: ./loud.mjs, line 5: TypeError: project.nothing is not a function';
  const solved = run('solve', 'b.rcp', '-m', './loud.mjs', '--seconds', '100', '--jobs', '2');
  expect([solved.status, solved.stderr.trim().split('\n').at(-1)]).toEqual([2, failure]);
  const { stdout, stderr } = run('bench', 'b.rcp', 'a.rcp', '-m', './loud.mjs', '--jobs', '2', '--json');
  expect(JSON.parse(stdout).instances).toMatchObject([{ file: 'a.rcp', schedules: 1000 }]);
  expect(stdout + stderr).toContain(failure);
});

it('cuts off a loop that never calls a decoder, and keeps its schedule', () => {
  const { stdout, stderr } = run('solve', 'a.rcp', '-m', 'stuck.mjs', '--seconds', '0.01', '--json');
  expect(JSON.parse(stdout).schedules).toBe(1);
  expect(stderr).toContain('was cut off');
});

it.each([
  ['absent.mjs', 'absent.mjs: There is no such file'],
  ['typo.mjs', 'typo.mjs, line 2: SyntaxError'],
  ['exit.mjs', 'exit.mjs, line 1: A method cannot call process.exit'],
  ['named.mjs', 'named.mjs: It has no default export, only anneal.'],
])('refuses %s', (file, message) =>
  expect(run('solve', 'a.rcp', '-m', file)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
);
