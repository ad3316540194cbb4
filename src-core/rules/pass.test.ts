import { describe, expect, it } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { smallProject } from '../testing/projects';
import { runPass, startsOf } from './pass';
import { parsePassName, passName } from './pass-name';
import { stageRow } from './stage-table';

const FIGURE_2 = [9, 4, 12, 6, 13, 10];

const run = (name, extra = {}, project = chapterExample) => [...runPass(project, { ...parsePassName(name), ...extra })];
const finishes = (stages, project = chapterExample) =>
  startsOf(project, stages).map((start, j) => start + project.activities[j].duration);
const table = (stages) =>
  stages
    .map((stage) => stageRow(chapterExample, stage))
    .map(({ stage, time, eligible, chosen }) => [stage, time, eligible.join(), chosen]);

describe('the serial scheme', () => {
  it("reproduces the chapter's Table 1", () => {
    expect(table(run('list:2,4,1,6,3,5'))).toEqual([
      [1, null, '1,2', '2'],
      [2, null, '1,4', '4'],
      [3, null, '1,6', '1'],
      [4, null, '3,6', '6'],
      [5, null, '3', '3'],
      [6, null, '5', '5'],
    ]);
  });

  it.each(['2,4,1,6,3,5', '⟨2, 4, 6, 1, 3, 5⟩', '2 4 6 1 3 5'])('decodes the list %s to Figure 2', (list) => {
    expect(finishes(run(`list:${list}`))).toEqual(FIGURE_2);
  });

  it('takes 3 before 6 under LFT, and ends at 16', () => {
    expect(finishes(run('serial:LFT'))).toEqual([9, 4, 11, 6, 12, 16]);
  });

  it('records each failed start with the shortage and its holders', () => {
    expect(run('serial:LFT')[2]).toMatchObject({
      ready: 0,
      attempts: [
        { start: 0, time: 0, resource: 0, free: 1, holders: [1] },
        { start: 4, time: 4, resource: 0, free: 0, holders: [3] },
      ],
      unrecordedAttempts: 0,
      placement: { start: 6, finish: 9 },
    });
  });

  it('uses an earlier gap only if the whole duration fits', () => {
    const project = smallProject(
      [9, 1],
      [
        ['A', 3, [1, 0]],
        ['B', 3, [1, 1], 'A'],
        ['long', 4, [1, 1]],
        ['short', 3, [1, 1]],
      ],
    );
    const stages = run('list:A,B,long,short', {}, project);
    expect(finishes(stages, project)).toEqual([3, 6, 10, 3]);
    expect(stages[2].attempts[0]).toEqual({ start: 0, time: 3, resource: 1, free: 0, holders: [1] });
  });
});

describe('the parallel scheme', () => {
  it("reproduces the chapter's Table 2 and Figure 2 under LFT", () => {
    const stages = run('parallel:LFT');
    expect(table(stages)).toEqual([
      [1, 0, '1,2', '2'],
      [2, 4, '1,4', '4'],
      [3, 6, '1,6', '1'],
      [3, 6, '6', '6'],
      [4, 9, '', null],
      [5, 10, '3', '3'],
      [6, 12, '5', '5'],
    ]);
    expect(finishes(stages)).toEqual(FIGURE_2);
  });

  it('tells what is complete, active, crowded out and blocked', () => {
    const stages = run('parallel:LFT');
    expect(stages[0].crowdedOut).toEqual([0]);
    expect(stages[2]).toMatchObject({ opensStage: true, closesStage: false });
    expect(stages[4]).toMatchObject({ complete: [0, 1, 3], active: [5], blocked: [2], free: [2] });
  });

  it('misses an optimum that needs an idle resource', () => {
    const project = smallProject(
      [1],
      [
        ['A', 1, [0]],
        ['B', 1, [1], 'A'],
        ['C', 3, [0], 'B'],
        ['D', 3, [1]],
      ],
    );
    expect(finishes(run('parallel:LFT', {}, project), project)).toEqual([1, 4, 7, 3]);
    expect(finishes(run('serial:LFT', {}, project), project)).toEqual([1, 2, 5, 5]);
  });
});

describe('an override', () => {
  it('replaces one choice, and the rule goes on from there', () => {
    const stages = run('serial:LFT', { overrides: [{ decision: 3, id: '6' }] });
    expect(stages[3].placement.choice).toMatchObject({ activity: 5, reason: 'override', insteadOf: 2 });
    expect(finishes(stages)).toEqual(FIGURE_2);
  });

  it.each(['5', 'unknown', '2'])('has no effect when %s is not eligible or is chosen anyway', (id) => {
    expect(run('parallel:LFT', { overrides: [{ decision: 0, id }] })).toEqual(run('parallel:LFT'));
  });
});

describe('a method name', () => {
  it('is free in letter case', () => {
    expect(passName(parsePassName('Parallel:wcs,mslk-d'))).toBe('parallel:WCS,MSLK-D');
  });

  it.each([
    ['list:2,4,1,6,3,9', 'Place 6 of the list names "9"'],
    ['list:2,4,1,6,3,2', 'twice, at places 1 and 6'],
    ['list:2,4,1,6', 'leaves out "3" and "5"'],
    ['list:4,2,1,6,3,5', '"4" (place 1) stands before its predecessor "2" (place 2)'],
    ['serial:WCS', 'cannot run in the serial scheme'],
    ['serial:XYZ', 'no rule "XYZ"'],
    ['serial', 'needs one rule or two'],
  ])('%s is refused with the cause', (name, cause) => {
    expect(() => run(name)).toThrow(cause);
  });
});
