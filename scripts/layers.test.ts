import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from './run.mjs';

const REFUSED = [
  ['app/ui', "import { a } from '@app/charts/a';"],
  ['app/ui', "import type { A } from '@app/charts/a';"],
  ['app/ui', "export * from '@app/charts/a';"],
  ['app/ui', "import('@app/charts/a');"],
  ['app/ui', "type A = import('@app/charts/a').A;"],
  ['app/ui', "import '../charts/a';"],
  ['app/charts/network', "import '../../project/a';"],
  ['app/views/step', "import '@app/views/edit/a';"],
  ['app/views/step', "import '../edit/a';"],
  ['app/views/learn/lessons', "import '../../step/a';"],
  ['app/views/step', "import '@app/shell/a';"],
  ['app/explain/pass', "import '../search/a';"],
  ['app/explain/pass', "import '@app/explain/search/a';"],
  ['app/worker', "import type { A } from '@app/core.worker';"],
  ['app/unlisted', "import '@app/ui/a';"],
  ['src-core/project', "import type { A } from '../sgs/a';"],
  ['src-core/project/generator', "import '../../rules/a';"],
  ['src-core/project', "import '../rules';"],
  ['src-core/project', "import '../index';"],
  ['src-core/project', "import '@core/rules/a';"],
  ['src-core/kernel', "import '../sgs/a';"],
  ['src-core/study', "import '../../app/ui/a';"],
  ['src-core', "import './project/a';"],
];

const ALLOWED = [
  ['app', "import '@app/shell/a';"],
  ['app/shell', "import('@app/views/step/a');"],
  ['app/views/new', "import '@app/explain/search/a';"],
  ['app/views/learn/lessons', "import '../practice/a';"],
  ['app/views/learn/lessons', "import '@app/views/learn/a';"],
  ['app/charts', "import '@core/project/a';"],
  ['src-core/search/exact', "import '../../rules/a';"],
  ['src-core/search/exact', "import '../a';"],
  ['src-core/project', "import '../numbers';"],
];

const folder = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
// Containers often hold a project in /app, which the check must not take for our app/.
const root = join(folder, 'app');
const cases = [...REFUSED, ...ALLOWED].map(([from, code], index) => ({
  from,
  code,
  path: `${from}/case${index}.ts`,
  refused: index < REFUSED.length,
}));
let errors: string[];

beforeAll(() => {
  for (const path of ['biome.json', 'scripts/layers.grit']) cpSync(join(ROOT, path), join(root, path));
  for (const { path, code } of cases) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), code);
  }
  const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  const flags = ['--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', ...flags], { cwd: root, encoding: 'utf8' });
  errors = stdout.split('\n').filter((line) => /^::error title=(plugin|\S*noRestrictedImports)/.test(line));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(cases)('in $from, the linter refuses $code: $refused', ({ path, refused }) => {
  expect(errors.some((line) => line.replaceAll('\\', '/').includes(path))).toBe(refused);
});
