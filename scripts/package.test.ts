import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './run.mjs';

// Skipped when there is no build to pack. `npm test` always builds first.
describe.skipIf(!existsSync(join(ROOT, 'build/lib')))('the package, installed in an empty folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
  const run = (command, ...args) =>
    execFileSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      shell: process.platform === 'win32' && command === 'npm',
    });
  const program = join(folder, 'node_modules/makespan-lab/build/cli/main.js');
  const examplesIn = (page) =>
    [...readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  const [example] = examplesIn('library.md');

  beforeAll(() => {
    const archive = run('npm', 'pack', ROOT, '--ignore-scripts', '--silent').trim().split('\n').at(-1);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', `./${archive}`, '--offline', '--no-audit', '--no-fund', '--silent');
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test('solves a file', () => {
    writeFileSync(join(folder, 'two.csv'), 'id,duration,Crew (1)\nA,2,1\nB,3,1\n');
    expect(JSON.parse(run('npm', 'exec', '--no', '--', 'makespan-lab', 'solve', 'two.csv', '--json')).makespan).toBe(5);
  });

  test('serves the app', async () => {
    const server = spawn(process.execPath, [program, '--port', '0', '--no-open']);
    const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    const page = await (await fetch(url)).text();
    const script = await fetch(new URL(/src="(.*?\.js)"/.exec(page)[1], url));
    await script.text();
    server.kill();
    await once(server, 'exit');
    expect([script.status, page.includes('Makespan Lab')]).toEqual([200, true]);
  });

  test("runs the manual's own methods, with the same numbers in the program and the library", () => {
    const [genetic, rule, , script] = examplesIn('own-method.md');
    const files = { 'my-ga.mjs': genetic, 'rule.mjs': rule, 'script.js': script };
    for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
    const save = "import { writeFileSync } from 'node:fs'; import { writeProject } from 'makespan-lab';";
    appendFileSync(join(folder, 'script.js'), `${save} writeFileSync('sixty.json', writeProject(project, 'json'));`);
    const [onePass, evolved] = run(process.execPath, 'script.js').split(' ').map(Number);
    expect(evolved).toBeLessThan(onePass);
    const solve = (...args) =>
      JSON.parse(run(process.execPath, program, 'solve', 'sixty.json', '--json', '-m', ...args));
    expect(solve('./my-ga.mjs', '--schedules', '5000', '--set', 'population=100')).toMatchObject({
      makespan: evolved,
      schedules: 5000,
    });
    expect(solve('./rule.mjs').schedules).toBe(1);
  });

  test("runs and type-checks the manual's example", () => {
    writeFileSync(join(folder, 'example.js'), example);
    expect(run(process.execPath, 'example.js')).toBe('7 true\n');
    const own = 'solve(project, ({ serial, rule }) => serial((j, { time }) => rule("LFT")(j) - (time ?? 0)));';
    writeFileSync(join(folder, 'example.ts'), `${example}\n${own}\n// @ts-expect-error\nsolve('not a project');`);
    expect(
      run(
        process.execPath,
        join(ROOT, 'node_modules/typescript/bin/tsc'),
        '--strict',
        '--noEmit',
        '--module',
        'nodenext',
        'example.ts',
      ),
    ).toBe('');
  });
});
