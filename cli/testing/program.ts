import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Builds the program into a scratch folder that holds `files`, for the tests of one file to run there. */
export function builtProgram(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
  const main = join(cwd, 'build/cli/main.js');
  const children = [];

  beforeAll(async () => {
    for (const [name, content] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
    const configFile = fileURLToPath(new URL('../vite.config.ts', import.meta.url));
    await build({ configFile, logLevel: 'error', build: { outDir: dirname(main) } });
  }, 120_000);

  afterAll(() => {
    for (const child of children) child.kill();
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  });

  const run = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return {
    run,
    /** Runs with a heap limit of 200 MB. The timeout only ends a hang. */
    runCapped: (...args) =>
      spawnSync(process.execPath, ['--max-old-space-size=200', main, ...args], {
        cwd,
        encoding: 'utf8',
        timeout: 30_000,
      }),
    json: (...args) => JSON.parse(run(...args, '--json').stdout),
    start(...args) {
      children.push(spawn(process.execPath, [main, ...args], { cwd }));
      return children.at(-1);
    },
  };
}
