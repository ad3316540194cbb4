import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, win32 } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findInstances } from './instances';
import { splitPattern } from './wildcards';

const root = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
afterAll(() => rmSync(root, { recursive: true }));
for (const name of [
  'a1.sm',
  'a2.sm',
  'a10.sm',
  'a[1].sm',
  '.a3.sm',
  'b (1).rcp',
  '!c.rcp',
  'set [old]/c.sm',
  'set [old]/in/d.sm',
]) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), '');
}

test.each([
  ['a?.sm', ['a1.sm', 'a2.sm']],
  ['a[0-9]*.sm', ['a1.sm', 'a2.sm', 'a10.sm']],
  ['a[!1].sm', ['a2.sm']],
  ['a{2,10}.sm', ['a2.sm', 'a10.sm']],
  ['a[1].sm', ['a[1].sm']],
  ['*(1).rcp', ['b (1).rcp']],
  ['!*.rcp', ['!c.rcp']],
  ['set [old]/*.sm', ['set [old]/c.sm']],
  ['set [old]/**', ['set [old]/c.sm', 'set [old]/in/d.sm']],
  ['s*', ['set [old]/c.sm', 'set [old]/in/d.sm']],
  ['**/d.sm', ['set [old]/in/d.sm']],
])('%s finds %j', async (pattern, names) => {
  const found = await findInstances([join(root, pattern)]);
  expect(found.map(({ file }) => relative(root, file))).toEqual(names.map((name) => join(name)));
});

test.each(['*.txt', '*3.sm', 'missing/*.sm'])('%s matches nothing, and says so', async (pattern) => {
  const [instance] = await findInstances([join(root, pattern)]);
  await expect(instance.load()).rejects.toThrow(`${join(root, pattern)}: No file or folder matches this pattern.`);
});

test.each([
  ['C:\\Data (x86)\\j30\\*.sm', 'C:\\Data (x86)\\j30', '*.sm'],
  ['C:\\*.sm', 'C:\\', '*.sm'],
  ['\\\\server\\share\\j*\\*.sm', '\\\\server\\share\\', 'j*/*.sm'],
  ['..\\sets/j30\\*.sm', '..\\sets/j30', '*.sm'],
  ['.\\j*\\*.sm', '.', 'j*/*.sm'],
  ['j*\\*.sm', '.', 'j*/*.sm'],
])('on Windows, %s is searched in %s', (text, folder, glob) => {
  expect(splitPattern(text, win32, (path) => !path.includes('*'))).toEqual({ folder, glob });
});
