import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { CHAPTER_RCP, SMALL_SM } from '@core/testing/sample-files';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const archive = zipSync({ 'b10.sm': Buffer.from(SMALL_SM), 'b9.rcp': Buffer.from(CHAPTER_RCP) });

function declaringSize(size) {
  const copy = Buffer.from(zipSync({ 'a.rcp': [new Uint8Array(2 ** 20), { level: 0 }] }));
  copy.writeUInt32LE(size, copy.indexOf('PK\x01\x02') + 24);
  return copy;
}

const { run, json, start } = builtProgram({
  'chapter.rcp': CHAPTER_RCP,
  'long.rcp': '2 1\n1\n1000000 1 0\n1 1 0\n',
  'wide.rcp': `600 1\n1\n${'1 1 0\n'.repeat(600)}`,
  'bad.rcp': CHAPTER_RCP.replace('3 2 1 4', '\x1b[31m 2 1 4'),
  'set/a10.rcp': CHAPTER_RCP,
  'set/a2.sm': SMALL_SM,
  'set/a3.rcp': '8 1\n',
  'set.zip': archive,
  'huge.zip': declaringSize(2 ** 30),
  'broken.zip': archive.subarray(0, 100),
  'dist-private/secret.txt': 'Secret',
  'dist/index.html': '<title>The app</title>',
});

describe('solve', () => {
  it('prints the fields that scripts rely on', () => {
    expect(json('solve', 'chapter.rcp', '--method', 'PARALLEL:lft', '--schedules', '5', '--jobs', '2')).toEqual({
      file: 'chapter.rcp',
      method: 'parallel:LFT',
      notes: [],
      makespan: 13,
      criticalPath: 10,
      lowerBound: 12,
      optimal: false,
      schedules: 1,
      seconds: expect.any(Number),
      activities: [
        [6, 9],
        [0, 4],
        [10, 12],
        [4, 6],
        [12, 13],
        [6, 10],
      ].map(([start, finish], j) => ({ id: `${j + 2}`, name: '', start, finish })),
    });
  });

  it('spends threads on one instance, and stops them all at a proof', () => {
    const report = json('solve', 'chapter.rcp', '--method', 'best', '--seconds', '600', '--jobs', '2');
    expect(report).toMatchObject({ makespan: 13, lowerBound: 13, optimal: true });
  });

  it('draws a Gantt chart that fits a terminal whatever the durations', () => {
    expect(run('solve', 'chapter.rcp').stdout).toMatch(/^2 +6 +9 {2}·{6}█{3}·{7}$/m);
    const lines = run('solve', 'long.rcp').stdout.split('\n');
    expect(lines.filter((line) => /^\d.*█/.test(line) && line.length <= 80)).toHaveLength(2);
  });
});

describe('trace', () => {
  it('has a row for a parallel stage without a choice', () => {
    const { stages } = json('trace', 'chapter.rcp', '--method', 'parallel:LFT');
    expect(stages[4]).toEqual({ stage: 4, time: 9, eligible: [], chosen: null, start: null, finish: null });
  });

  it('prints the stage table', () => {
    expect(run('trace', 'chapter.rcp').stdout).toMatch(/^ +1 +3 +0 +4 +\{2, 3\}$/m);
  });

  it('prints large JSON whole', () => {
    expect(json('trace', 'wide.rcp').stages).toHaveLength(600);
  });

  it('ends quietly when its reader leaves', async () => {
    const child = start('trace', 'wide.rcp');
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([errors, status]).toEqual([[], 0]);
  });
});

describe('bench', () => {
  it('takes folders and archives in natural order, and lists what it skips', () => {
    const { status, stdout, stderr } = run('bench', 'set', 'set.zip', '--json');
    const { instances, summary } = JSON.parse(stdout);
    expect(instances.map(({ file }) => file.split(/[/\\]/).at(-1))).toEqual(['a2.sm', 'a10.rcp', 'b9.rcp', 'b10.sm']);
    expect(summary).toMatchObject({ instances: 4, makespanSum: 54, optimal: 2, skipped: [expect.anything()] });
    expect(stderr).toMatch(/5 of 5 files done\nSkipped set.a3\.rcp: line 1/);
    expect(status).toBe(0);
  });

  it('gives the same results for any number of jobs', () => {
    const results = (jobs) =>
      json(
        'bench',
        'set',
        'wide.rcp',
        'set.zip',
        '--method',
        'serial:RAND',
        '--seed',
        '5',
        '--jobs',
        jobs,
      ).instances.map((report) => ({ ...report, seconds: 0 }));
    expect(results('3')).toEqual(results('1'));
  });
});

it('methods lists names that run as they stand', () => {
  const methods = json('methods');
  expect(methods.map(({ id }) => id)).toContain('parallel:WCS');
  const ids = methods.map(({ id }) => id);
  const { instances } = json('bench', 'chapter.rcp', '--jobs', '1', ...ids.flatMap((id) => ['--method', id]));
  expect(instances.map(({ method }) => method)).toEqual(ids);
});

it('serve gives out the built app alone, and names a busy port', async () => {
  const [output] = await once(start('--port', '0', '--no-open').stdout, 'data');
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(output);
  expect(await (await fetch(url)).text()).toContain('The app');
  // Not through fetch, which would resolve the dots itself.
  for (const up of [
    '/../',
    '/..%2f',
    '/%2e%2e/',
    '/..%5c',
    '/..\\',
    '/a/../../',
    '//../',
    '/%252e%252e/',
    '/%00../',
    '/%/../',
  ]) {
    const [response] = await once(get({ host: '127.0.0.1', port, path: `${up}chapter.rcp` }), 'response');
    expect([up, response.resume().statusCode]).toEqual([up, 404]);
  }
  expect((await fetch(`${url}..%2fdist-private/secret.txt`)).status).toBe(404);
  expect(run('serve', '--port', port, '--no-open')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});

it.each([
  ['solve bad.rcp', 'bad.rcp: line 4: The duration of activity 2'],
  ['solve absent.sm', 'absent.sm: There is no such file'],
  ['solve set', 'This is a folder'],
  ['solve chapter.rcp --method nope', 'no method "nope"'],
  ['solve chapter.rcp --seed 1.5', 'whole number'],
  ['solve', 'missing required argument'],
  ['slove chapter.rcp', 'no command "slove"'],
  ['trace chapter.rcp --json --method list:2,3', 'chapter.rcp: The list leaves out'],
  ['bench bad.rcp absent', 'None of the 2 files'],
  ['bench huge.zip', '500 MB'],
  ['bench broken.zip', 'no zip archive'],
])('"%s" exits 2 with one plain line', (call, message) => {
  const { status, stdout, stderr } = run(...call.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^\P{Cc}+\n$/u);
});

describe('the manual', () => {
  const page = (name) => readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8');
  const optionRows = (name) => [...page(name).matchAll(/^\| (`--.*?) \| (.*?) \|/gm)];
  const flagsIn = (text) => text.match(/--[a-z-]+/g);

  it.each([
    'serve',
    'solve',
    'trace',
    'bench',
    'merge',
    'simulate',
    'info',
    'methods',
    'convert',
    'generate',
    'questions',
    'mark',
  ])('gives %s exactly the options of its help', (command) => {
    const rows = optionRows('command-line').filter(([, , commands]) => commands.includes(`\`${command}\``));
    if (command === 'generate') rows.push(...optionRows('projects'));
    const help = run(command, '--help').stdout.match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm);
    expect(help.sort()).toEqual(['--help', ...rows.flatMap(([, flags]) => flagsIn(flags))].sort());
  });

  it('is right that trace ignores the options of a search', () => {
    const ignored = ['--schedules', '5', '--seconds', '1', '--set', 'alpha=2', '--jobs', '2'];
    expect(json('trace', 'chapter.rcp', ...ignored)).toEqual(json('trace', 'chapter.rcp'));
  });

  it('names every field and family of methods --json', () => {
    const words = new Set(
      page('command-line')
        .split('## JSON')[1]
        .match(/[\w-]+/g),
    );
    const names = json('methods').flatMap((method) => [
      method.family,
      ...[method, method.rule ?? {}, ...method.parameters].flatMap(Object.keys),
    ]);
    expect(names.filter((name) => !words.has(name))).toEqual([]);
  });
});
