import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chapterExample } from '../project/chapter-example';
import { reversed } from '../project/reversed';
import { findViolations } from '../schedule/feasibility';
import { makespanOf } from '../schedule/schedule';
import { RULE_PASSES } from '../search/single-pass';
import { solve } from '../search/solve';
import { randomLinkedProjects, rescaled, smallProject } from '../testing/projects';
import { choicesOf, runPass, startsOf } from './pass';
import { parsePassName, passName } from './pass-name';
import { trace } from './stage-table';

const forward = fc.constantFrom(...RULE_PASSES);
const directed = fc
  .tuple(forward, fc.constantFrom('backward', 'bidirectional'))
  .map(([pass, direction]) => ({ ...pass, direction }));
const scheduleOf = (project, pass) => startsOf(project, runPass(project, pass));
const settings = { seed: 1, numRuns: 400 };

test('a pass from the end takes each activity once, is feasible, and cannot move left as a whole', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), directed, (project, pass) => {
      const stages = [...runPass(project, pass)];
      const starts = startsOf(project, stages);
      expect(choicesOf(stages).sort((a, b) => a - b)).toEqual([...starts.keys()]);
      expect(findViolations(project, starts)).toEqual([]);
      expect(Math.min(...project.activities.map(({ release = 0 }, j) => starts[j] - release))).toBe(0);
    }),
    settings,
  );
});

test('backward on the reversed project mirrors forward', () => {
  fc.assert(
    fc.property(randomLinkedProjects({ release: 0 }), forward, (project, pass) => {
      const starts = scheduleOf(project, pass);
      const end = makespanOf(project, starts);
      expect(scheduleOf(reversed(project), { ...pass, direction: 'backward' })).toEqual(
        starts.map((start, j) => end - start - project.activities[j].duration),
      );
    }),
    settings,
  );
});

test('trace agrees with solve, and half days give half the times', () => {
  fc.assert(
    fc.property(randomLinkedProjects(), directed, (project, pass) => {
      const { starts } = solve(project, passName(pass));
      const traced = (on) =>
        trace(on, passName(pass)).flatMap(({ chosen, start }) => (chosen ? [[chosen, start]] : []));
      expect(Object.fromEntries(traced(project))).toEqual(
        Object.fromEntries(project.activities.map(({ id }, j) => [id, starts[j]])),
      );
      expect(traced(rescaled(project, 0.5))).toEqual(traced(project).map(([id, start]) => [id, start / 2]));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('the side with the better value takes the stage, and the front wins a tie', () => {
  const chain = smallProject(
    [1],
    [
      ['A', 3, [1]],
      ['B', 2, [1], 'A'],
      ['C', 1, [1], 'B'],
      ['D', 3, [1], 'C'],
    ],
  );
  const sidesBy = (rule) =>
    trace(chain, `bidirectional:serial:${rule}`).map(({ chosen, fromEnd }) => chosen + (fromEnd ? ' rear' : ''));
  expect(sidesBy('LFT')).toEqual(['A', 'D rear', 'C rear', 'B']);
  expect(sidesBy('LPT')).toEqual(['A', 'D rear', 'B', 'C']);
});

test('an override holds in a backward pass', () => {
  const pass = { scheme: 'serial', direction: 'backward', rule: 'LFT' };
  const firstOf = (overrides) => runPass(chapterExample, { ...pass, overrides }).next().value.placement.choice.activity;
  expect([firstOf([]), firstOf([{ decision: 0, id: '5' }])]).toEqual([5, 4]);
});

test('a direction needs a scheme and a rule', () => {
  expect(passName(parsePassName('Backward:Parallel:wcs,spt'))).toBe('backward:parallel:WCS,SPT');
  for (const name of [
    'backward',
    'backward:LFT',
    'backward:serial:',
    'backward:list:1',
    'backward:backward:serial:LFT',
  ])
    expect(() => parsePassName(name)).toThrow('needs a scheme and a rule, as in backward:serial:LFT');
});
