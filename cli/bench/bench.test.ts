import { CHAPTER_RCP } from '@core/testing/sample-files';
import { describe, expect, it } from 'vitest';
import { builtProgram } from '../testing/program';

/** One activity, so that every method gives this makespan. */
const lasting = (duration) => `3 1\n1\n0 0 1 2\n${duration} 1 1 3\n0 0 0\n`;

const UNRULY = `
export const parameters = { loops: { default: 0 } };
export default function ({ parameters, serial, randomList }) {
  console.log('chatter');
  const makespan = serial(randomList());
  if (makespan === 10 && parameters.loops) queueMicrotask(() => { for (;;); });
  if (makespan === 10 && !parameters.loops) queueMicrotask(() => { throw new Error('Stray'); });
  if (makespan === 20 && !parameters.loops) throw new Error('Twenty');
}`;

const { run, json } = builtProgram({
  'unruly.mjs': UNRULY,
  'first/own.mjs': "export { default } from './part.mjs';",
  'first/part.mjs': 'export default ({ serial, randomList }) => { serial(randomList()); };',
  'second/own.mjs': "export { default } from './part.mjs';",
  'second/part.mjs': 'export default ({ parallel, randomList }) => { parallel(randomList()); };',
  'set/j301_1.rcp': lasting(10),
  'set/j3010_1.rcp': lasting(20),
  'set/chapter.rcp': CHAPTER_RCP,
  'j30opt.sm': 'Par Inst Makespan CPU-Time\n1 1 10 0.1\n10 1 20 0.1\n',
  'chapter.csv': 'file,bestKnown\nCHAPTER.sm,13\n',
  'wrong.csv': 'file,optimum\nj301_1,11\nj3010_1,20\n',
  'bad.csv': 'file,optimum\nj301_1,ten\n',
});

describe('bench --bounds', () => {
  it('measures from the listed makespans of several lists', () => {
    const args = ['bench', 'set', '--method', 'serial:SPT', '--bounds', 'j30opt.sm', '--bounds', 'chapter.csv'];
    const { instances, summary } = json(...args);
    const above = (100 * (instances[0].makespan - 13)) / 13;
    expect(above).toBeGreaterThan(0);
    expect(instances[0].bounds).toEqual({ bestKnown: 13, percentAboveBestKnown: above });
    expect(summary.bounds).toMatchObject({
      matched: 3,
      optimaKnown: 2,
      reached: 2,
      meanPercentAboveBestKnown: above / 3,
    });
    expect(run(...args).stdout).toMatch(/Reach the best known +2 of 3 \(66\.7%\)/);
  });

  it('warns of a contradiction and leaves the instance out', () => {
    const { stdout, stderr, status } = run('bench', 'set', '--bounds', 'wrong.csv');
    expect(stderr).toMatch(/j301_1\.rcp: A schedule of makespan 10 is below the listed lower bound, 11/);
    expect(stdout).toMatch(/2 of 3 \(1 contradiction\)\nMean above the optimum +0\.00%\nReach the optimum +1 of 1/);
    expect(status).toBe(0);
  });

  it('warns when nothing matches', () => {
    const { stdout, stderr } = run('bench', 'set/chapter.rcp', '--bounds', 'j30opt.sm', '--json');
    expect(stderr).toMatch(/No instance is named in j30opt\.sm/);
    expect(JSON.parse(stdout).summary.bounds).toMatchObject({ matched: 0, meanPercentAboveBestKnown: null });
  });

  it('refuses a faulty list before it runs', () => {
    const { stdout, stderr, status } = run('bench', 'set', '--bounds', 'bad.csv');
    expect([stdout, status]).toEqual(['', 2]);
    expect(stderr).toMatch(/bad\.csv: line 2: The optimum is "ten"/);
  });
});

it.each(['best', 'rbrs:parallel:LFT'])(
  'bench gives the same results for any number of jobs with %s',
  (method) => {
    const files = [1, 2, 3, 4].map((seed) => `random${seed}.rcp`);
    for (const [seed, file] of files.entries())
      run('generate', file, '--seed', `${seed}`, '--resource-strength', '0.2');
    const results = (jobs) =>
      json('bench', ...files, '--method', method, '--schedules', '300', '--jobs', jobs).instances.map((report) => ({
        ...report,
        seconds: 0,
      }));
    const alone = results('1');
    expect(alone.filter(({ schedules }) => schedules > 100).length).toBeGreaterThan(1);
    expect(results('3')).toEqual(alone);
  },
  60_000,
);

describe('bench with a module', () => {
  it('names the instance and the cause of each failure, and goes on', () => {
    const { stdout, stderr, status } = run(
      'bench',
      'set',
      '-m',
      './unruly.mjs',
      '-m',
      'serial:LFT',
      '--jobs',
      '2',
      '--json',
    );
    expect(stderr).toMatch(/j301_1\.rcp: \.\/unruly\.mjs: It crashed its thread: Stray/);
    expect(stderr).toMatch(/j3010_1\.rcp: \.\/unruly\.mjs, line 8: Error: Twenty/);
    expect(JSON.parse(stdout).summaries).toMatchObject([
      { runs: 1, failedRuns: 2 },
      { runs: 3, failedRuns: 0 },
    ]);
    expect(status).toBe(0);
  }, 60_000);

  it('stops an endless loop under --seconds, even one outside the method’s function', () => {
    const { summary } = json('bench', 'set', '-m', './unruly.mjs', '--set', 'loops=1', '--seconds', '0.01');
    expect(summary.instances).toBe(2);
    expect(summary.skipped).toEqual([
      { file: expect.stringMatching(/j301_1/), message: expect.stringMatching(/stopped/) },
    ]);
  }, 60_000);

  it('does not resume once a file that it imports has changed', () => {
    const bench = (module) => run('bench', 'set', '-m', module, '--label', 'Mine', '--out', 'own.jsonl');
    expect(bench('first/own.mjs').status).toBe(0);
    expect(bench('second/own.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/own\.mjs had another text/),
    });
  }, 60_000);
});
