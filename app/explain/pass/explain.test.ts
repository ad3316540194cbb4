import { plainText } from '@app/charts/prose/sentence';
import { chapterExample } from '@core/project/chapter-example';
import { runPass } from '@core/rules/pass';
import { expect, test } from 'vitest';
import { explain } from './explain';
import { frameAt } from './frame';

function sentence(pass, cursor, granularity = 'stage', project = chapterExample) {
  const run = { project, pass, stages: [...runPass(project, pass)], complete: true };
  return plainText(explain(frameAt(run, cursor, granularity)), (j) => project.activities[j].id);
}

test('a failed try names the activities and the units apart', () => {
  expect(sentence({ scheme: 'serial', rule: 'LFT' }, { row: 6, line: 3 }, 'try')).toBe(
    'Only activity 6 is eligible. Try t = 6, when activity 4 finishes: activity 6 needs 2 units for 4 periods, but activity 3 leaves none free at t = 9.',
  );
});

test('the parallel scheme says what starts, what no longer fits, and why nothing starts', () => {
  const pass = { scheme: 'parallel', rule: 'LFT' };
  expect(sentence(pass, { row: 1 })).toBe(
    'Activity 2 has the smallest latest finish (4), so it starts at 0 and finishes at 4; activity 1 no longer fits.',
  );
  expect(sentence(pass, { row: 5 })).toBe(
    'The clock moves to t = 9, when activity 1 finishes and hands back 2 units. Nothing can start. Activity 3 is ready, but needs 4 units and only 2 are free while activity 6 runs.',
  );
});

test('a tie says what decides it', () => {
  expect(sentence({ scheme: 'serial', rule: 'LFT' }, { row: 5 })).toContain(
    'Activities 5 and 6 tie for the smallest latest finish (10); the tie goes to the one listed first, activity 5.',
  );
  expect(sentence({ scheme: 'serial', rule: 'LFT', tieRule: 'LPT' }, { row: 5 })).toContain(
    'of these, activity 6 has the largest duration (4).',
  );
});

test.each([
  [
    'WCS',
    1,
    '(−3). If activity 1 starts now, activity 2 can start no earlier than E(1, 2) = 3, against a latest start of 0.',
  ],
  [
    'ACS',
    1,
    '(−3). If activity 1 starts now, activity 2 can start no earlier than E(1, 2) = 3, against a latest start of 0.',
  ],
  [
    'IRSM',
    2,
    '(2). If activity 4 starts now, activity 1 can start no earlier than E(4, 1) = 6, against a latest start of 4.',
  ],
  ['RSM', 2, '(2). If activity 4 starts now, activity 1 is assumed to wait until t = 6, against a latest start of 4.'],
  ['RSM', 1, '(0). If activity 2 starts now, every other eligible activity can still keep its latest start.'],
])('%s says where its value comes from, in row %i', (rule, row, words) => {
  expect(sentence({ scheme: 'parallel', rule }, { row })).toContain(words);
});
