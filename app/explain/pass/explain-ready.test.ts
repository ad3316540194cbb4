import { plainText } from '@app/charts/prose/sentence';
import { createProject } from '@core/project/project';
import { runPass } from '@core/rules/pass';
import { expect, test } from 'vitest';
import { waitingOf } from './eligible-set';
import { explain } from './explain';
import { frameAt } from './frame';

/** A runs from its release time 3 to 7. B takes 2.5. */
function frameOf(links, scheme, cursor, granularity = 'stage', release = 0) {
  const row = { demands: [], predecessors: [] };
  const activities = [
    { ...row, id: 'A', duration: 4, release: 3 },
    { ...row, id: 'B', duration: 2.5, release, links: links.map(([type, lag]) => ({ predecessor: 'A', type, lag })) },
  ];
  const project = createProject({ name: 'Links', resources: [], activities });
  const pass = { scheme, rule: 'LFT' };
  return frameAt({ project, pass, stages: [...runPass(project, pass)], complete: true }, cursor, granularity);
}

const sentence = (...args) => plainText(explain(frameOf(...args)), (j) => 'AB'[j]);
const READY_LINE = { row: 2, line: 2 };

test.each([
  ['SS', 1, 'Activity B may start 1 after activity A starts, so not before 4.'],
  ['SS', 0, 'Activity B may start when activity A starts, so not before 3.'],
  ['FS', -0.5, 'Activity B may start 0.5 before activity A finishes, so not before 6.5.'],
  ['FF', 1, 'Activity B may finish 1 after activity A finishes, so not before 8. It takes 2.5, so it is ready at 5.5.'],
  ['SF', 2, 'Activity B may finish 2 after activity A starts, so not before 5. It takes 2.5, so it is ready at 2.5.'],
  ['SS', -4, 'By its links, activity B could start before the project does, so it is ready at 0.'],
])('the link %s with a lag of %d is put in words', (type, lag, words) => {
  expect(sentence([[type, lag]], 'serial', READY_LINE, 'line')).toBe(words);
});

test('of several limits, the latest is explained and the others are named', () => {
  expect(
    sentence(
      [
        ['SS', 1],
        ['FF', 0],
      ],
      'serial',
      READY_LINE,
      'line',
      6,
    ),
  ).toBe(
    'Activity B may start from its release time, so not before 6. Its other limits are earlier: the FF link from A (4.5) and the SS+1 link from A (4).',
  );
});

test('the clock starts at 0 with nothing ready, and stops at a ready time', () => {
  expect([1, 3].map((row) => sentence([['SS', 1]], 'parallel', { row }))).toEqual([
    'The clock starts at t = 0. Nothing can start: no activity is ready. Activity A may start from its release time, so not before 3.',
    'The clock moves to t = 4, when nothing finishes, but activity B becomes ready. Activity B may start 1 after activity A starts, so not before 4. Only activity B is eligible, so it starts at 4 and finishes at 6.5.',
  ]);
});

test('a start makes a successor ready in the same stage', () => {
  expect(sentence([['SS', 0]], 'parallel', { row: 2 })).toContain('Now activity B is ready too');
});

test('an activity waits for a release time, or for its predecessor to start', () => {
  expect(waitingOf(frameOf([['SS', 1]], 'parallel', { row: 1 }), 12).first).toEqual([
    { activity: 0, predecessors: [], until: 6 },
    { activity: 1, predecessors: [0] },
  ]);
});
