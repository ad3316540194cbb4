import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { criticalPath } from '../project/critical-path';
import { runPass } from '../rules/pass';
import { randomProjects, smallProject } from '../testing/projects';
import { markAnswer } from './marking';
import { cellsInOrder, markTime } from './path-times';
import { questionsOf, rightAnswer, situationAt } from './questions';

// In project order they start at 0, 2, 4, 0 and 7: C is too long for the gap before B, and D is not.
const gap = smallProject(
  [2],
  [
    ['A', 2, [1]],
    ['B', 2, [2], 'A'],
    ['C', 3, [1]],
    ['D', 1, [1]],
    ['E', 1, [1], 'C'],
  ],
);
const [A, B, C, D, E] = [0, 1, 2, 3, 4];
const inOrder = { scheme: 'serial', rule: 'FIFO', list: ['A', 'B', 'C', 'D', 'E'] };
const serial = { scheme: 'serial', rule: 'LPT' };
const parallel = { scheme: 'parallel', rule: 'LPT' };

const mark = (pass, kind, row, answer) => markAnswer(situationAt(gap, [...runPass(gap, pass)], { kind, row }), answer);

describe('a wrong answer names its misconception', () => {
  test.each([
    ['predecessor-unscheduled', serial, 'eligible', 0, [A, B, C, D], { activity: B, predecessor: A }],
    ['already-scheduled', serial, 'eligible', 1, [A, C, D, E], { activity: C }],
    ['overlooked', serial, 'eligible', 0, [A, C], { activity: D }],
    ['other-scheme', serial, 'eligible', 1, [A, D], { time: 0, example: { activity: E } }],
    ['other-scheme', parallel, 'eligible', 1, [A, D, E], { example: { activity: E, predecessor: C } }],
    ['resources-ignored', parallel, 'eligible', 2, [B, D], { activity: B, attempt: { time: 2, holders: [C] } }],
    ['rule-backwards', serial, 'choice', 0, D, { activity: D }],
    ['not-best', serial, 'choice', 0, A, { activity: A }],
    ['tie', serial, 'choice', 3, E, { activity: E }],
    ['before-ready', inOrder, 'start', 1, 1, { activity: B, predecessor: A }],
    ['capacity-at-start-only', inOrder, 'start', 2, 0, { attempt: { start: 0, time: 2, free: 0, holders: [B] } }],
    ['resources-ignored', inOrder, 'start', 2, 2, { attempt: { start: 2, time: 2 } }],
    ['gap-missed', inOrder, 'start', 3, 4, { activity: D, start: 4 }],
    ['needless-wait', inOrder, 'start', 1, 3, { activity: B }],
    ['not-at-clock', parallel, 'start', 2, 0, { activity: D }],
    ['wrong-finish', parallel, 'clock', 2, 3, { activity: C }],
    ['no-finish', parallel, 'clock', 2, 1, { time: 1 }],
    ['clock-not-moved', parallel, 'clock', 2, 0, { time: 0 }],
  ])('%s (case %#)', (kind, pass, question, row, answer, facts) => {
    expect(mark(pass, question, row, answer)).toMatchObject({ kind, ...facts });
  });
});

const passes = fc.constantFrom(
  ...['LFT', 'MTS', 'SPT'].flatMap((rule) => ['serial', 'parallel'].map((scheme) => ({ scheme, rule }))),
  { scheme: 'parallel', rule: 'WCS', tieRule: 'SPT' },
);

test('the right answer always passes, and no other does', () => {
  fc.assert(
    fc.property(randomProjects({ activities: 8 }), passes, (project, pass) => {
      const stages = [...runPass(project, pass)];
      const all = [...project.activities.keys()];
      for (const question of questionsOf(stages)) {
        const situation = situationAt(project, stages, question);
        const right = rightAnswer(situation);
        const toggled = (j) => (right.includes(j) ? right.filter((i) => i !== j) : [j, ...right]);
        const numbers = question.kind === 'choice' ? all : [...Array(30).keys()];
        const wrong = question.kind === 'eligible' ? all.map(toggled) : numbers.filter((each) => each !== right);
        expect(markAnswer(situation, right)).toBeUndefined();
        expect(wrong.filter((answer) => !markAnswer(situation, answer))).toEqual([]);
      }
    }),
  );
});

describe('critical path times', () => {
  // ES 0 0 5 5 0, EF 2 5 9 6 1, LS 3 0 5 8 8, LF 5 5 9 9 9.
  const network = smallProject(
    [],
    [
      ['A', 2, []],
      ['B', 5, []],
      ['C', 4, [], 'A B'],
      ['D', 1, [], 'B'],
      ['E', 1, []],
    ],
  );
  test.each([
    ['min-for-max', C, 'earliestStart', 2],
    ['predecessor-start', D, 'earliestStart', 0],
    ['predecessors-added', C, 'earliestStart', 7],
    ['counted-from-one', A, 'earliestStart', 1],
    ['max-for-min', B, 'latestFinish', 8],
    ['successor-finish', A, 'latestFinish', 9],
    ['own-finish', E, 'latestFinish', 1],
    ['duration-reversed', A, 'latestStart', 7],
    ['whole-window', A, 'slack', 5],
    ['slip', A, 'slack', 40],
  ])('%s is recognised', (kind, activity, field, answer) => {
    expect(markTime(network, { activity, field }, answer)).toBe(kind);
  });

  test('free slack is told from total slack', () => {
    const chain = smallProject(
      [],
      [
        ['A', 1, []],
        ['B', 1, [], 'A'],
        ['C', 5, []],
      ],
    );
    expect(markTime(chain, { activity: A, field: 'slack' }, 0)).toBe('free-slack');
  });

  test('only the right time passes', () => {
    fc.assert(
      fc.property(randomProjects(), (project) => {
        for (const cell of cellsInOrder(project)) {
          const passing = [...Array(80).keys()].filter((answer) => !markTime(project, cell, answer));
          expect(passing).toEqual([criticalPath(project)[cell.field][cell.activity]]);
        }
      }),
    );
  });
});
