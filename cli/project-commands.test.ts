import { CHAPTER_RCP } from '@core/testing/sample-files';
import { describe, expect, it } from 'vitest';
import { builtProgram } from './testing/program';

const { run, json } = builtProgram({
  'chapter.rcp': CHAPTER_RCP,
  'tasks.csv': 'id,name,duration,predecessors,Crew\nA,Dig,3,,2\nB,Pour,2,A,3\n',
});

describe('info', () => {
  it('prints size, bounds and indicators', () => {
    expect(json('info', 'chapter.rcp')).toMatchObject({
      activities: 6,
      arcs: 4,
      criticalPath: 10,
      criticalActivities: ['3', '5', '7'],
      orderStrength: 0.4,
    });
    expect(run('info', 'chapter.rcp').stdout).toMatch(/Network complexity +0\.667/);
  });
});

describe('convert', () => {
  it('writes the format of the ending, and says what is lost', () => {
    const { status, stderr } = run('convert', 'tasks.csv', 'tasks.sm', '--capacity', '4');
    expect(status).toBe(0);
    expect(stderr).toMatch(/no place for the activity names and resource names.*"A" is 2/s);
    expect(json('solve', 'tasks.sm').makespan).toBe(5);
    expect(json('convert', 'tasks.sm', 'tasks.json')).toEqual({ file: 'tasks.json', format: 'json', losses: [] });
    expect(json('solve', 'tasks.json').makespan).toBe(5);
  });

  it.each([
    ['./chapter.rcp', 'This is the input file'],
    ['chapter.pdf', 'names no format'],
    ['nowhere/chapter.sm', 'no such folder'],
  ])('refuses to write %s', (file, message) => {
    expect(run('convert', 'chapter.rcp', file)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('generate', () => {
  it('writes the project that it describes', () => {
    const { name: _, ...made } = json('generate', 'new.dzn', '--activities', '50', '--network-complexity', '2.1');
    expect(made).toMatchObject({ activities: 50, arcs: 105, redundantArcs: 0, resourceFactor: 0.5 });
    expect(json('info', 'new.dzn')).toMatchObject(made);
  });

  it('refuses what no project can meet', () => {
    expect(run('generate', 'new.sm', '--activities', '3')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('0.666 at most'),
    });
  });
});
