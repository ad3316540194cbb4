import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './run.mjs';

const assets = join(ROOT, 'dist/assets');

test.skipIf(!existsSync(assets))("no chunk imports the worker's entry, which WebKit would run again", () => {
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
  const codeOf = (name) => readFileSync(join(assets, name), 'utf8');
  const entry = scripts.find((name) => name.startsWith('core.worker-'));
  expect(entry).toBeDefined();
  expect(scripts.filter((name) => codeOf(name).includes(`./${entry}`))).toEqual([]);
});
