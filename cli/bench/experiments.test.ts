import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeProject } from '@core/formats/write';
import { generateProject } from '@core/project/generator/generate';
import { DEFAULT_SETTINGS } from '@core/project/generator/settings';
import { solve } from '@core/search/solve';
import { generateSet } from '@core/study/load-instances';
import { experimentOf, instanceChecksum, repeatWords } from '@core/study/provenance';
import { runTasks } from '@core/study/run-tasks';
import { wilcoxon } from '@core/study/significance/wilcoxon';
import { Command } from 'commander';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { addBench } from '../commands/bench';
import { addMerge } from '../commands/merge';
import { addSolve } from '../commands/solve';
import { warnOfRepeatedOptions } from '../repeated-options';

const folder = mkdtempSync(join(tmpdir(), 'makespan-lab-'));
const at = (name) => join(folder, name);
const projectOf = (seed) => generateProject({ ...DEFAULT_SETTINGS, activities: 12, resourceStrength: 0.2, seed });
const writeSet = (name, seeds) => {
  mkdirSync(at(name));
  for (const [place, seed] of seeds.entries())
    writeFileSync(at(`${name}/p${place + 1}.rcp`), writeProject(projectOf(seed), 'rcp'));
  writeFileSync(at(`${name}/notes.txt`), 'No project');
};
writeSet('set', [1, 2, 3, 4]);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Runs the program in this process. */
async function run(...words) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      printed[stream] += text;
      return true;
    }),
  );
  const program = new Command().exitOverride();
  for (const add of [addBench, addMerge, addSolve]) add(program);
  program.commands.forEach(warnOfRepeatedOptions);
  try {
    await program.parseAsync(words.flat(), { from: 'user' });
    return printed;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const json = async (...words) =>
  JSON.parse((await run(...words, '--json')).stdout, (key, value) => (key === 'seconds' ? 0 : value));
const csv = async (...words) =>
  Papa.parse((await run(...words, '--csv')).stdout.trimEnd(), { header: true, dynamicTyping: true }).data.map(
    ({ seconds, ...row }) => row,
  );

const METHODS = '-m rs:serial -m rs:serial --justify -m rbrs:parallel:LFT --set alpha=2'.split(' ');
const BENCH = ['bench', at('set'), ...METHODS, '--schedules', '3,9', '--seed', '1-2'];
const RUNS = 4 * 3 * 2 * 2;

describe('several methods', () => {
  it('each run with their own settings, every budget and every seed, as in solve', async () => {
    const settings = {
      'rs:serial': ['rs:serial', {}],
      'rs:serial (justified)': ['rs:serial', { justify: true }],
      'rbrs:parallel:LFT (alpha=2)': ['rbrs:parallel:LFT', { parameters: { alpha: 2 } }],
    };
    const rows = await csv(BENCH);
    expect(Object.keys(rows[0]).slice(0, 4)).toEqual(['instance', 'method', 'seed', 'makespan']);
    expect(new Set(rows.map((row) => [row.instance, row.method, row.seed, row.budgetSchedules].join())).size).toBe(
      RUNS,
    );
    for (const { instance, method, seed, budgetSchedules: schedules, makespan } of rows) {
      const [name, options] = settings[method];
      expect(makespan).toBe(solve(projectOf(Number(instance[1])), name, { ...options, seed, schedules }).makespan);
    }
  });

  it('share the options before the first, and two formulas get two labels', async () => {
    const methods = ['-m', 'serial:min(LF)', '-m', 'serial:max(LF)', '-m', 'serial:MAX(LF)'];
    const { stdout, stderr } = await run('bench', at('set'), '--justify', methods, '--json');
    expect(JSON.parse(stdout).summaries.map(({ label }) => label)).toEqual([
      'serial:min(LF) (justified)',
      'serial:max(LF) (justified)',
    ]);
    expect(stderr).toMatch(/max\(LF\) \(justified\) is named twice, and runs once/);
  });

  it('are tested on the mean percent above the critical path', async () => {
    const { instances, comparisons } = await json(BENCH);
    const score = (file, label) => {
      const runs = instances.filter((run) => run.file === file && run.label === label && run.budget.schedules === 9);
      return (100 * (runs[0].makespan + runs[1].makespan)) / (2 * runs[0].criticalPath);
    };
    const files = [...new Set(instances.map(({ file }) => file))];
    expect(comparisons[1].wilcoxon).toHaveLength(3);
    for (const pair of comparisons[1].wilcoxon)
      expect(pair).toMatchObject(wilcoxon(files.map((file) => score(file, pair.method) - score(file, pair.against))));
    expect(comparisons[1].friedman.meanRanks).toHaveLength(3);
    expect((await run(BENCH)).stdout).toMatch(/Wilcoxon signed-rank tests at 9 schedules.*Friedman/s);
  });

  it('keep a label as text in a spreadsheet', async () => {
    const [row] = await csv('bench', at('set'), '--label', '=1+1, "x"');
    expect(row.method).toBe('\'=1+1, "x"');
  });

  it.each([
    ['--schedules 1,000', 'A comma separates budgets'],
    ['--seconds 0,5', 'A comma separates budgets'],
    ['--seed 5-1', 'A range must rise'],
    ['--shard 0/4', 'I from 1 to N'],
    ['--generate size=3', '"size=3" is no key and value'],
    ['--label A -m serial:LFT -m serial:SPT', 'Two methods have the label "A"'],
    ['--set alpha=2 -m rbrs:serial:LFT -m serial:SPT', 'serial:SPT has no parameter "alpha"'],
    ['--out results.csv', 'must end in .jsonl'],
  ])('refuse %s', (words, message) => expect(run('bench', at('set'), words.split(' '))).rejects.toThrow(message));
});

it('warns of a value that a repeated option replaces', async () => {
  const warnings = async (words) => (await run('solve', at('set/p1.rcp'), words.split(' '))).stderr;
  expect(await warnings('-m serial:SPT -m serial:LST')).toMatch(/--method serial:LST replaces an earlier --method/);
  const method = '-m rbrs:serial:LFT --schedules 2 --set alpha=1 --set epsilon=1';
  expect(await warnings(`${method} --set alpha=2`)).toMatch(/--set alpha=2 replaces/);
  expect(await warnings(`${method} --seed 3 --seed 3`)).toBe('');
});

it('repeats a study on generated projects by its one command', async () => {
  const levels = { networkComplexity: [1.5], resourceFactor: [0.5, 1], resourceStrength: [0.2] };
  const design = { activities: 15, ...levels, replications: 2, seed: 7 };
  const plan = { methods: ['rs:serial', 'ga:activity-list'], budgets: [5], seeds: [3, 4] };
  const set = new Map(generateSet(design).map(({ instance, source }) => [instance.name, source]));
  const rows = await csv(repeatWords(experimentOf(plan), { design }));
  expect(rows).toHaveLength(16);
  for (const { instance, method, seed, makespan, checksum } of rows) {
    const source = set.get(instance);
    expect(checksum).toBe(instanceChecksum(JSON.parse(source)));
    expect(makespan).toBe(runTasks(source, [{ instance: 0, method, budget: 5, seed }], plan)[0].makespan);
  }
});

describe('shards', () => {
  const parts = [1, 2, 3].map((index) => at(`part${index}.jsonl`));
  beforeAll(async () => {
    for (const [place, part] of parts.entries()) await run(BENCH, '--shard', `${place + 1}/3`, '--out', part);
  });

  it('merge, in any order, to the result of one run', async () => {
    expect(await json('merge', parts.toReversed())).toEqual(await json(BENCH));
    expect(await csv('merge', at('part*.jsonl'))).toEqual(await csv(BENCH));
  });

  it('are named if missing, doubled, foreign or unfinished', async () => {
    await expect(run('merge', parts[1])).rejects.toThrow('Parts 1 and 3 of 3 are missing.');
    await expect(run('merge', parts, parts[1])).rejects.toThrow(/part2\.jsonl are both part 2\/3/);
    await run(BENCH, '--seed', '9', '--shard', '3/3', '--out', at('foreign.jsonl'));
    await expect(run('merge', parts[0], parts[1], at('foreign.jsonl'))).rejects.toThrow(
      /foreign\.jsonl does not belong with .*part1\.jsonl\. Its --seed is 1-2,9, not 1-2\./,
    );
    writeFileSync(at('cut.jsonl'), readFileSync(parts[2]).subarray(0, -9));
    const unfinished = ['merge', parts[0], parts[1], at('cut.jsonl')];
    await expect(run(unfinished)).rejects.toThrow('cut.jsonl (part 3/3) lacks 1 of its runs.');
    expect(await csv(unfinished, '--partial')).toHaveLength(RUNS - 1);
  });

  it('are refused if they share a file', async () => {
    writeFileSync(at('joined.jsonl'), parts.map((part) => readFileSync(part, 'utf8')).join(''));
    await expect(run('merge', at('joined.jsonl'))).rejects.toThrow(/line \d+: Another part begins here/);
    await expect(run(BENCH, '--shard', '2/3', '--out', parts[0])).rejects.toThrow('It is part 1/3, not 2/3.');
  });
});

describe('resuming', () => {
  const out = at('resumed.jsonl');
  let whole: string;
  let expected: unknown;
  beforeAll(async () => {
    expected = await json(BENCH);
    await run(BENCH, '--out', out);
    whole = readFileSync(out, 'utf8');
  });

  it('gives the result of one run wherever the file was cut, and makes no run twice', async () => {
    const header = whole.indexOf('\n');
    const third = whole.indexOf('{"run":2,');
    for (const cut of [0, 10, header - 5, header, header + 1, third - 1, third, third + 40, whole.length]) {
      writeFileSync(out, whole.slice(0, cut));
      expect(await json(BENCH, '--out', out)).toEqual(expected);
      const text = readFileSync(out, 'utf8');
      expect(text.trimEnd().split('\n').map(JSON.parse)).toHaveLength(1 + RUNS);
      // A run that was made again would have other seconds.
      expect(text.startsWith(whole.slice(0, whole.lastIndexOf('\n', cut) + 1))).toBe(true);
    }
  });

  it('names damaged lines, and makes their runs again', async () => {
    const lines = whole.split('\n');
    lines[2] = '\0\0\0';
    lines[4] = lines[4].replace(/"makespan":\d+/, '"makespan":1');
    writeFileSync(out, `\ufeff${lines.join('\r\n')}`);
    expect((await run(BENCH, '--out', out)).stderr).toMatch(/Lines 3 and 5 are damaged.*\n.*46 of the 48 runs already/);
    expect(await json('merge', out)).toEqual(expected);
  });

  it('names what has changed, and leaves the file alone', async () => {
    writeFileSync(out, whole);
    writeSet('moved', [1, 2, 3, 4]);
    writeSet('changed', [1, 2, 9, 4]);
    writeSet('smaller', [1, 2, 3]);
    const resume = (set, ...more) => run(BENCH.with(1, at(set)), more, '--out', out);
    await expect(resume('changed')).rejects.toThrow('It has other data for p3.rcp.');
    await expect(resume('smaller')).rejects.toThrow('It also has p4.rcp.');
    await expect(resume('set', '--schedules', '20')).rejects.toThrow('Its --schedules is 3,9, not 3,9,20.');
    await expect(resume('set', '--justify')).rejects.toThrow(/Its list of methods is .*\(alpha=2, justified\)/);
    expect((await resume('moved')).stderr).toMatch(/48 of the 48 runs already/);
    expect(readFileSync(out, 'utf8')).toBe(whole);
  });

  it('does not take results that lost their line ends for a set-up that was cut off', async () => {
    writeFileSync(out, whole.replaceAll('\n', '\r'));
    await expect(run(BENCH, '--out', out)).rejects.toThrow('line 1: The set-up is damaged.');
  });

  it.each(['My notes', '{"my":"data"}'])('does not write over another file, such as %s', async (text) => {
    writeFileSync(out, text);
    await expect(run(BENCH, '--out', out)).rejects.toThrow('This is not a results file.');
    expect(readFileSync(out, 'utf8')).toBe(text);
  });
});
