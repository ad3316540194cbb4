import { layOutNetwork } from '@app/charts/network/layout';
import { plainText } from '@app/charts/prose/sentence';
import { explainPath } from '@app/explain/pass/path/explain';
import { cellOf, pathFrame, pathTimeline } from '@app/explain/pass/path/frame';
import { arcsInStep } from '@app/explain/pass/path/painter';
import { csvTable } from '@core/formats/text-tables';
import { chapterExample } from '@core/project/chapter-example';
import { phaseStarts } from '@core/project/path-events';
import { createProject } from '@core/project/project';
import { randomLinkedProjects, rescaled, smallProject } from '@core/testing/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathSlides, timesTable } from './export/write-path';

const link = (predecessor, type, lag) => ({ predecessor, type, lag });
const trench = createProject({
  name: 'Trench',
  resources: [{ name: 'Crew', capacity: 3 }],
  activities: [
    { id: 'A', duration: 4, demands: [2], predecessors: [] },
    { id: 'B', duration: 5, demands: [2], predecessors: [], links: [link('A', 'SS', 1)] },
    { id: 'C', duration: 2, demands: [1], predecessors: [], release: 2 },
    { id: 'D', duration: 3, demands: [1], predecessors: ['C'], links: [link('B', 'FF', 2)] },
    { id: 'E', duration: 2, demands: [2], predecessors: [], links: [link('C', 'SF', 1), link('D', 'FS', -1)] },
  ],
});

const layoutOf = ({ activities }) => layOutNetwork(activities.map(({ predecessors }) => predecessors));
const textOf = (frame) => plainText(explainPath(frame), (j) => frame.project.activities[j].id).replace(/\s/g, ' ');
const framesOf = (project, fromDayOne = false) =>
  Array.from({ length: phaseStarts(project).schedule + 1 }, (_, row) => pathFrame(project, { row }, fromDayOne));
const frameOf = (project, phase, id?, fromDayOne = false) =>
  framesOf(project, fromDayOne).find(
    ({ event, activity }) => event.phase === phase && project.activities[activity]?.id === id,
  );

test.each([
  ['forward', 'C', false, 'Activity C: ES = release = 2. It is set by its release time. EF = ES + p = 2 + 2 = 4.'],
  [
    'forward',
    'D',
    false,
    'ES = max{EF of B + 2 − p, EF of C} = max{6 + 2 − 3, 4} = 5. It is set by the FF+2 link from B.',
  ],
  ['forward', 'E', false, 'ES = max{ES of C + 1 − p, EF of D − 1} = max{2 + 1 − 2, 8 − 1} = 7.'],
  [
    'forward',
    'D',
    true,
    'max{6 + 2 − 3 + 1, 4 + 1} = 6. It is set by the FF+2 link from B. EF = ES + p − 1 = 6 + 3 − 1 = 8.',
  ],
  [
    'backward',
    'A',
    false,
    'LF = LS of B − 1 + p = 1 − 1 + 4 = 4. It is set by the SS+1 link to B. LS = LF − p = 4 − 4 = 0.',
  ],
  [
    'backward',
    'C',
    false,
    'LF = min{LS of D, LF of E − 1 + p, T} = min{5, 9 − 1 + 2, 9} = 5. It is set by successor D.',
  ],
  ['total', 'C', true, 'TF = LS − ES = 4 − 3 = 1. It can slip by 1 without delaying the project.'],
  ['free', 'C', false, 'min{5 − 4, 9 − 1 − 2, 9 − 4} = 1. It can slip by 1 before it delays activity D.'],
  ['path', undefined, false, 'The critical path is A → B → D → E, of length 9.'],
  ['schedule', undefined, false, 'from 1 to 2 they need 4 of Crew, which has 3.'],
  ['schedule', undefined, true, 'on day 2 (1 to 2 on the axis) they need 4 of Crew'],
])('%s, %s, from day 1: %s', (phase, id, fromDayOne, text) => {
  expect(textOf(frameOf(trench, phase, id, fromDayOne))).toContain(text);
});

test('all written arithmetic is true, from 0 and from day 1', () => {
  const evaluate = (text) =>
    Function(`return ${text.replaceAll('−', '-').replace(/(max|min)\{(.*)\}/, 'Math.$1($2)')}`)();
  let checked = 0;
  fc.assert(
    fc.property(randomLinkedProjects(), fc.boolean(), (project, fromDayOne) => {
      for (const text of framesOf(project, fromDayOne).map(textOf)) {
        for (const [, sum, result] of text
          .replaceAll(', …}', '}')
          .matchAll(/= ((?:max|min)\{[\d −+,]+\}|[\d −+]+) = (\d+)\./g)) {
          expect(evaluate(sum), text).toBe(Number(result));
          checked++;
        }
      }
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(checked).toBeGreaterThan(1000);
});

test('fractions are written in the file’s unit, and counted from 0', () => {
  const halves = rescaled(trench, 0.5);
  expect(textOf(frameOf(halves, 'start', undefined, true))).toContain('numbered days cannot hold');
  expect(textOf(frameOf(halves, 'forward', 'D', true))).toContain(
    'max{3 + 1 − 1.5, 2} = 2.5. It is set by the FF+1 link',
  );
});

test('a schedule without an overload is called optimal', () => {
  expect(textOf(frameOf(smallProject([9], [['A', 3, [1]]]), 'schedule'))).toContain(
    'The schedule fits, and its makespan of 3 is optimal.',
  );
});

test('the deciding arc and the critical arcs stand out', () => {
  const arcs = (phase, id?) =>
    Object.values(arcsInStep(frameOf(trench, phase, id), layoutOf(trench).arcs)).map((list) =>
      list.map(({ from, to }) => `${'ABCDE<>'[from]}${'ABCDE<>'[to]}`).sort(),
    );
  expect(arcs('forward', 'D')).toEqual([['BD', 'CD'], ['BD']]);
  expect(arcs('path')).toEqual([[], ['<A', 'AB', 'BD', 'DE', 'E>']]);
});

test('a question hides its answer', () => {
  const timeline = pathTimeline(chapterExample, true);
  const [question, answer] = [1, 2].map((step) => pathFrame(chapterExample, timeline.cursorAt(step)));
  expect(textOf(question)).toBe('Activity 1 is next. How early can it start and finish?');
  expect([question, answer].map((frame) => cellOf(frame, 'earliestFinish', 0).text)).toEqual(['?', '3']);
});

test('exports count as the screen does', () => {
  const counting = { project: trench, fromDayOne: true };
  expect(csvTable(timesTable(counting))).toContain('C,2,3,4,4,5,1,1,no');
  expect([...pathSlides(counting, layoutOf(trench))].join('').match(/\\begin\{frame\}/g)).toHaveLength(24);
});
