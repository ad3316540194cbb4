import { festival } from '@core/examples/festival';
import { flatMove, shortFilm, stand } from '@core/examples/small-projects';
import { chapterExample } from '@core/project/chapter-example';
import { criticalPath } from '@core/project/critical-path';
import { choicesOf, runPass } from '@core/rules/pass';
import { classify, SCHEDULE_CLASSES } from '@core/schedule/classes';
import { findViolations, isFeasible } from '@core/schedule/feasibility';
import { makespanOf } from '@core/schedule/schedule';
import { bestNonDelay } from '@core/search/branch-and-bound/method';
import { solve } from '@core/search/solve';
import { checkActivityList } from '@core/sgs/activity-list';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { LESSON_IDS, pageOf, readPage } from './contents';
import { LUNCH_SCHEDULES, lengthened, lunch, PARALLEL_LFT, SERIAL_LFT } from './examples';
import { lessonFacts } from './facts';
import { LESSONS } from './registry';

const facts = lessonFacts();
const rightAnswer = (id) => LESSONS[id].question(facts).answers.find(({ right }) => right).text;

test.each(LESSON_IDS)('the question of %s has one right answer, and a different reply to each', (id) => {
  const { answers } = LESSONS[id].question(facts);
  expect(answers.filter(({ right }) => right)).toHaveLength(1);
  for (const part of ['text', 'reply'])
    expect(new Set(answers.map((answer) => answer[part])).size).toBe(answers.length);
});

const textOf = (node) => renderToStaticMarkup(node).replace(/<[^>]*>/g, '');
const sentencesIn = (node) => textOf(node).split(/(?<=[.?!])\s+/).length;

test.each(LESSON_IDS)('%s opens with a task, and no part has more than two sentences', (id) => {
  const parts = LESSONS[id].parts(facts);
  expect(parts[0].task).toBeTruthy();
  for (const { title, text, task = '' } of parts) {
    expect(textOf(text), title).toMatch(/[.?]$/);
    expect(textOf(text) + task, title).not.toMatch(/undefined|NaN/);
    expect(sentencesIn(text), title).toBeLessThanOrEqual(2);
    expect(sentencesIn(task), title).toBeLessThanOrEqual(2);
  }
});

test('a link names a lesson and perhaps a part, and any other text opens a first part', () => {
  expect([pageOf('serial', 0), pageOf('serial', 2)]).toEqual(['serial', 'serial/3']);
  expect(readPage('serial/3')).toEqual({ id: 'serial', part: 2 });
  for (const page of ['serial', 'serial/0', 'serial/-1', 'serial/1.5', 'serial/x'])
    expect(readPage(page)).toEqual({ id: 'serial', part: 0 });
  for (const page of ['', 'unknown/3', '__proto__']) expect(readPage(page)).toEqual({ id: 'problem', part: 0 });
});

test('the move is held up by its helpers, until there are enough of them', () => {
  const { length, earliestStart } = criticalPath(flatMove);
  expect(isFeasible(flatMove, earliestStart)).toBe(false);
  expect(facts.move.optimum).toMatchObject({ optimal: true, makespan: length + 1 });
  expect(facts.move.byCrew.at(-1).makespan).toBe(length);
  // Painting for 5 + 6 periods, then unloading for 2.
  expect(rightAnswer('problem')).toBe('At 13');
});

test('the poster is chosen last and starts first, unless it outgrows its gap', () => {
  const stages = [...runPass(shortFilm, SERIAL_LFT)];
  expect(stages.every(({ eligible }) => eligible.includes(5))).toBe(true);
  expect(stages.at(-1).placement).toMatchObject({ start: 0, choice: { activity: 5 } });
  expect(stages[3]).toMatchObject({ ready: facts.film.serial.starts[1], placement: { choice: { activity: 3 } } });
  const longer = lengthened(shortFilm, 5, 1);
  let start = 0;
  while (findViolations(longer, facts.film.serial.starts.with(5, start)).length > 0) start++;
  expect(rightAnswer('serial')).toBe(`At ${start}`);
});

test('each scheme wins once, and the parallel run has a double and an empty stage', () => {
  const { chapter, move } = facts;
  expect(chapter.parallel.makespan).toBe(chapter.optimum.makespan);
  expect(chapter.parallel.makespan).toBeLessThan(chapter.serial.makespan);
  expect(move.serial.makespan).toBeLessThan(move.parallel.makespan);
  const stages = [...runPass(chapterExample, PARALLEL_LFT)];
  expect(stages.filter(({ placement }) => !placement)).toHaveLength(1);
  expect(stages.filter(({ opensStage }) => !opensStage)).toHaveLength(1);
  expect(rightAnswer('parallel')).toBe('At 3, among 2 and 3');
});

test('lunch has a schedule of each class, and no non-delay one is optimal', () => {
  for (const kind of SCHEDULE_CLASSES) {
    expect(isFeasible(lunch, LUNCH_SCHEDULES[kind])).toBe(true);
    expect(classify(lunch, LUNCH_SCHEDULES[kind]).class).toBe(kind);
  }
  expect(makespanOf(lunch, LUNCH_SCHEDULES.active)).toBe(facts.lunch.optimum.makespan);
  const { makespan } = bestNonDelay(lunch, { seconds: 10 });
  expect(makespan).toBeGreaterThan(facts.lunch.optimum.makespan);
  expect(Number.parseInt(rightAnswer('classes'), 10)).toBe(makespan);
});

test('on the festival LFT is among the best rules and SPT is last', () => {
  const ranked = facts.festival.toSorted((a, b) => a.serial - b.serial);
  expect([ranked[0].rule, ranked.at(-1).rule]).toEqual(['LFT', 'SPT']);
  expect(solve(chapterExample, 'serial:MSLK').makespan).toBe(facts.chapter.optimum.makespan);
  const firstBy = (rule) => stand.activities[choicesOf([...runPass(stand, { ...SERIAL_LFT, rule })])[0]].id;
  expect(rightAnswer('rules')[0]).toBe(firstBy('LST'));
  expect([firstBy('LFT'), firstBy('SPT')]).toEqual(['A', 'A']);
});

test('sampling beats its rule, and two pushes shorten the stand', () => {
  expect(solve(festival, 'rbrs:serial:LFT', { schedules: 200 }).makespan).toBeLessThan(facts.festival[0].serial);
  expect(facts.stand.justified.makespan).toBeLessThan(facts.stand.serial.makespan);
  // Weights 6, 4 and 1.
  expect(rightAnswer('sampling')).toBe('9%');
});

test('the marked child has its mother’s head and its father’s order', () => {
  const listsIn = (text) => [...text.matchAll(/⟨(.*?)⟩/g)].map(([, list]) => list.split(', '));
  const [mother, father] = listsIn(LESSONS.metaheuristics.question(facts).text);
  const [child] = listsIn(rightAnswer('metaheuristics'));
  expect(child).toEqual([...new Set([...mother.slice(0, 3), ...father])]);
  for (const list of [mother, father, child]) expect(checkActivityList(chapterExample, list)).toHaveLength(6);
});
