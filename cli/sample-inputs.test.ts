import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const { run } = builtProgram({});

describe.each(['fixtures', 'fixtures/real-world'])('the inputs in %s', (folder) => {
  const pathOf = (file) => fileURLToPath(new URL(`../src-core/formats/${folder}/${file}`, import.meta.url));
  const cases = JSON.parse(readFileSync(pathOf('expected.json'), 'utf8'));
  const solve = ({ file, method = 'serial:LFT', args = [] }) =>
    run('solve', pathOf(file), '--method', method, ...args, '--json');

  it.each(cases.filter(({ refusalNames }) => !refusalNames))('$file: $why', (sample) => {
    const { file, method, args, why, noteNames = [], ...expected } = sample;
    const { status, stdout, stderr } = solve(sample);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const { activities, makespan, criticalPath, notes } = JSON.parse(stdout);
    expect({
      activities: activities.length,
      finish: activities.map(({ finish }) => finish),
      names: activities.map(({ name }) => name),
      makespan,
      criticalPath,
    }).toMatchObject(expected);
    for (const name of noteNames) expect(notes.join('\n')).toContain(name);
  });

  it.each(cases.filter(({ refusalNames }) => refusalNames))('$file is refused: $why', (sample) => {
    const { status, stdout, stderr } = solve(sample);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    // The file's own name must not count as naming the cause.
    for (const name of sample.refusalNames) expect(stderr.replace(pathOf(sample.file), '')).toContain(name);
  });
});
