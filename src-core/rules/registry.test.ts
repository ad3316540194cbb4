import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { randomProjects, smallProject } from '../testing/projects';
import { runPass } from './pass';
import { findRule, RULES } from './registry';

const firstChoice = (project, pass) => runPass(project, { scheme: 'parallel', ...pass }).next().value.placement.choice;

// The critical path is B, D, E: 8. A, B and C have LS 3, 0 and 5. Only A and C fit together.
const project = smallProject(
  [4],
  [
    ['A', 1, [2]],
    ['B', 4, [3]],
    ['C', 3, [2]],
    ['D', 2, [1], 'A B'],
    ['E', 2, [1], 'D A'],
  ],
);

const WORKED = [
  ['LFT', [4, 4, 8], 0],
  ['LST', [3, 0, 5], 1],
  ['MSLK', [3, 0, 5], 1],
  ['MTS', [2, 2, 0], 0],
  ['GRPW', [5, 6, 3], 1],
  ['SPT', [1, 4, 3], 0],
  ['RSM', [1, 1, 3], 0],
  ['WCS', [-1, -3, 1], 1],
  ['LPT', [1, 4, 3], 1],
  ['MIS', [2, 1, 0], 0],
  ['GRD', [2, 12, 6], 1],
  ['EST', [0, 0, 0], 0],
  ['EFT', [1, 4, 3], 0],
  ['FIFO', [1, 2, 3], 0],
  ['MSLK-D', [3, 0, 5], 1],
  ['ACS', [1, -2, 3], 1],
  ['IRSM', [1, 1, 3], 0],
];

describe('a priority rule', () => {
  it.each(WORKED)('%s gives the values %j', (rule, values, activity) => {
    expect(firstChoice(project, { rule })).toMatchObject({ values, activity });
  });

  it('has a worked example here, unless it is random', () => {
    expect([...WORKED.map(([id]) => id), 'RAND']).toEqual(RULES.map(({ id }) => id));
  });

  it('RAND draws the same for the same seed, and otherwise for another', () => {
    const draw = (seed) => firstChoice(project, { rule: 'RAND', seed }).values;
    expect(draw(7)).toEqual(draw(7));
    expect(draw(7)).not.toEqual(draw(8));
  });

  it('MSLK-D shrinks as the clock moves on', () => {
    const [, second] = runPass(chapterExample, { scheme: 'parallel', rule: 'MSLK-D' });
    expect(second.placement.choice.values).toEqual([0, 0]);
  });

  it('parallel MSLK-D always chooses as LST does, ties included', () => {
    const choices = (project, rule) =>
      [...runPass(project, { scheme: 'parallel', rule })].map(({ placement }) => [
        placement?.choice.activity,
        placement?.choice.tied,
      ]);
    fc.assert(
      fc.property(randomProjects(), (project) => {
        expect(choices(project, 'MSLK-D')).toEqual(choices(project, 'LST'));
      }),
    );
  });

  it.each([
    ['WCS', '3 − max(4, 0)'],
    ['GRPW', '1 + 2 + 2'],
    ['MTS', '|{D, E}|'],
  ])('%s shows its calculation', (id, calculation) => {
    const decision = { project, index: 0, eligible: [0, 1, 2], starts: [-1, -1, -1, -1, -1], time: 0, active: [] };
    expect(findRule(id).calculation(0, decision, 1)).toBe(calculation);
  });

  it('leaves a tie to the second rule, and then to project order', () => {
    const choose = (tieRule) => firstChoice(project, { rule: 'LFT', tieRule });
    expect(choose(undefined)).toMatchObject({ activity: 0, reason: 'project-order', tied: [0, 1] });
    expect(choose('LPT')).toMatchObject({ activity: 1, reason: 'tie-rule', tieValues: [1, 4] });
    expect(choose('MTS')).toMatchObject({ activity: 0, reason: 'project-order', tieValues: [2, 2] });
  });
});

it('the table in docs/methods.md equals the registry', () => {
  const page = readFileSync(new URL('../../docs/methods.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
  const table = page.slice(page.indexOf('| Rule |')).split('\n\n')[0].split('\n').slice(2);
  const rows = RULES.map(({ id, title, takes, formula, basis, scope, timing, schemes, inChapter }) => {
    const classes = [basis, scope, timing, schemes.join(', '), inChapter ? 'yes' : 'no'];
    return `| ${[id, title, takes, `\`${formula}\``, ...classes].join(' | ')} |`;
  });
  expect(table).toEqual(rows);
});
