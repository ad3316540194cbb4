import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './run.mjs';

function runAs(version, ...args) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 20_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', pretend, ...args], options);
  return { status, output: stdout + stderr };
}

test.each(['18.20.4', '20.9.0', '20.18.3', '21.7.3', '22.11.0'])(
  'npm start refuses Node.js %s in one line',
  (version) => {
    expect(runAs(version, 'scripts/start.mjs')).toEqual({
      status: 1,
      output: `Makespan Lab needs Node.js 20.19 or a later 20.x, or 22.12 or later. This is ${version}.\n`,
    });
  },
);

test.each(['20.19.0', '20.20.2', '22.12.0', '24.0.0'])('Node.js %s is accepted', (version) => {
  const check = "import('./scripts/node-version.mjs').then((module) => module.checkNodeVersion())";
  expect(runAs(version, '--eval', check)).toEqual({ status: 0, output: '' });
});

test('the package asks for the Node.js versions that Vite needs', () => {
  const enginesOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).engines.node;
  expect(enginesOf('.')).toBe(enginesOf('node_modules/vite').replace(/\.0\b/g, ''));
});
