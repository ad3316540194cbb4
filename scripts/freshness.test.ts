import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { digestSources } from './build.mjs';
import { isInstalled } from './install.mjs';

const root = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), JSON.stringify(content));
}

it('packages count as installed only in their locked versions', () => {
  const packages = { '': {}, 'node_modules/a': { version: '2.0.0' }, 'node_modules/b': { optional: true } };
  write('package-lock.json', { packages });
  write('node_modules/.package-lock.json', {});
  expect(isInstalled(root)).toBe(false);
  write('node_modules/a/package.json', { version: '1.0.0' });
  expect(isInstalled(root)).toBe(false);
  write('node_modules/a/package.json', { version: '2.0.0' });
  expect(isInstalled(root)).toBe(true);
});

it('a build goes stale with its sources, but not with the docs', () => {
  const before = digestSources(root);
  write('docs/page.md', 'text');
  expect(digestSources(root)).toBe(before);
  write('app/main.tsx', 'code');
  expect(digestSources(root)).not.toBe(before);
});
