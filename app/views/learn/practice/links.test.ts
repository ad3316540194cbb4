import { plainText } from '@app/charts/prose/sentence';
import { range } from '@core/numbers';
import { checkHomework } from '@core/practice/homework';
import { markAnswer } from '@core/practice/marking';
import { cellsInOrder, markTime } from '@core/practice/path-times';
import { questionsOf, rightAnswer, situationAt } from '@core/practice/questions';
import { criticalPath } from '@core/project/critical-path';
import { runPass, startsOf } from '@core/rules/pass';
import { SCHEMES } from '@core/sgs/stage';
import { linkedProject, PRINTED_TICKS, randomLinkedProjects, rescaled } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { remarksOn } from '../homework/remarks';
import { highlightOf } from './mistake-highlight';
import { explainMistake } from './mistake-words';
import { hintOf, promptOf, solutionOf } from './question-words';
import { explainTimeMistake, timeHintOf } from './time-words';

const textOf = (project, sentence) => plainText(sentence, (j) => project.activities[j].id);

function expectWhole(project, sentence) {
  const text = textOf(project, sentence);
  expect(text).not.toMatch(PRINTED_TICKS);
  expect(text).not.toMatch(/undefined|NaN|Infinity| {2}| [.,]/);
}

function situationsOf(project, pass) {
  const stages = [...runPass(project, pass)];
  return questionsOf(stages).map((question) => situationAt(project, stages, question));
}

const fractional = randomLinkedProjects({ activities: 6 })
  .map((project) => rescaled(project, 1.001, 1.001))
  .filter(({ ticks }) => ticks?.time > 1);
const passes = fc.record({ scheme: fc.constantFrom(...SCHEMES), rule: fc.constantFrom('LFT', 'SPT', 'GRD') });
const TIMES = range(12).map((time) => 1001 * time);

test('only the right answer passes, and every other is explained in the file’s unit', () => {
  fc.assert(
    fc.property(fractional, passes, (project, pass) => {
      const activities = range(project.activities.length);
      for (const situation of situationsOf(project, pass)) {
        for (const words of [promptOf, hintOf, solutionOf]) expectWhole(project, words(situation, pass));
        const right = rightAnswer(situation);
        const answers = {
          eligible: [[], ...activities.map((j) => [j])],
          choice: activities,
          start: TIMES,
          clock: TIMES,
        };
        for (const answer of [right, ...answers[situation.question.kind]]) {
          const mistake = markAnswer(situation, answer);
          expect(mistake === undefined).toBe(String(answer) === String(right));
          if (!mistake) continue;
          expectWhole(project, explainMistake(situation, pass, mistake));
          expectWhole(project, [highlightOf(situation, mistake).band?.label ?? '']);
        }
      }
    }),
    { numRuns: 60 },
  );
});

test('homework with one start moved is wrong for a stated reason', () => {
  fc.assert(
    fc.property(fractional, passes, fc.nat(), (project, pass, pick) => {
      const right = startsOf(project, runPass(project, pass));
      const j = pick % right.length;
      for (const start of [right[j], ...TIMES]) {
        const verdict = checkHomework(project, pass, { starts: right.with(j, start) });
        expect(verdict.sameSchedule).toBe(start === right[j]);
        expect(verdict.outOf - verdict.score).toBe(start === right[j] ? 0 : 1);
        for (const row of [undefined, ...verdict.steps.keys()])
          for (const { sentence } of remarksOn(project, pass, verdict, row)) expectWhole(project, sentence);
      }
    }),
    { numRuns: 200 },
  );
});

test('critical path times are marked and explained in the file’s unit', () => {
  fc.assert(
    fc.property(fractional, (project) => {
      for (const cell of cellsInOrder(project)) {
        expectWhole(project, timeHintOf(project, cell));
        for (const answer of TIMES) {
          const mistake = markTime(project, cell, answer);
          expect(mistake === undefined).toBe(answer === criticalPath(project)[cell.field][cell.activity]);
          if (mistake) expectWhole(project, explainTimeMistake(project, cell, mistake, answer));
        }
      }
    }),
    { numRuns: 30 },
  );
});

test('a mistake names the link or release time behind it', () => {
  const project = rescaled(linkedProject, 0.5);
  const explained = (scheme, isAsked, answer) => {
    const pass = { scheme, rule: 'LFT' };
    const situation = situationsOf(project, pass).find(isAsked);
    return textOf(project, explainMistake(situation, pass, markAnswer(situation, answer)));
  };
  const startOf =
    (j) =>
    ({ question, stage }) =>
      question.kind === 'start' && stage.placement.choice.activity === j;
  expect(explained('serial', startOf(1), 0)).toBe(
    'Activity B cannot start at 0: it may start no sooner than 0.5 after A starts (at 0).',
  );
  expect(explained('serial', startOf(2), 1)).toBe('Activity C cannot start at 0.5: its release time is 1.');
  expect(explained('parallel', ({ question }) => question.kind === 'clock', 3)).toContain(
    'Activity B becomes ready before 1.5',
  );
  expect(markTime(project, { activity: 1, field: 'earliestStart' }, 0)).toBe('lag-ignored');
  expect(markTime(project, { activity: 1, field: 'earliestStart' }, 4)).toBe('type-ignored');
  expect(textOf(project, timeHintOf(project, { activity: 5, field: 'earliestStart' }))).toBe(
    'Take the largest of these for activity F: the project’s start 0 and 2 + 2 − 1.5 = 2.5 by SF+2 from activity E.',
  );
});
