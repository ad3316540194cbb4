import { CHAPTER_RCP } from '@core/testing/sample-files';
import { describe, expect, it } from 'vitest';
import { builtProgram } from './testing/program';

/** One activity, so that every method gives this makespan. */
const lasting = (duration) => `3 1\n1\n0 0 1 2\n${duration} 1 1 3\n0 0 0\n`;

const { run, json } = builtProgram({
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
